import { rateKeyOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import type { Article, ArticleStatus } from '../../../platform/database/generated/client.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import { articles, isStaff } from '../articles/article.ts';
import { languageOf } from '../locales.ts';
import { embedQuery } from '../semantic/embed-query.ts';
import { embedderOf } from '../semantic/embedder.ts';
import { similarityOf } from '../semantic/vectors.ts';
import { blend } from './blend.ts';
import { highlight, snippet, type Matched, type Part } from './highlight.ts';
import { libraryOf, type Library } from './library.ts';
import { bestOf, rankByWords } from './rank.ts';
import type { Scope } from './scope.ts';
import { dictionaryFor, stemsOf } from './stemming.ts';
import { understand, type Language } from './understand.ts';
import type { Entry } from './word-index.ts';
import { isUnfinished, wordsOf } from './words.ts';

export const DEFAULT_HITS = 10;
export const MAX_HITS = 50;
export const MAX_QUERY_CHARACTERS = 2000;
export const DEFAULT_SIMILARITY_THRESHOLD = 0.3;

const SEARCHES: RateLimit = { name: 'searches a minute', count: 100, perSeconds: 60 };

export interface Search {
  query: string;
  limit?: number;
  locale?: string;
  statuses?: ArticleStatus[];
  collectionId?: string;
  /** Keeps staff to what a visitor would find. */
  isPublic?: boolean;
  similarityThreshold?: number;
  semanticWeight?: number;
}

export interface ArticleHit {
  article: Article;
  score: number;
  /** From 0 to 1: how much of the query the article has, with rare words counting for more. */
  similarity: number;
  matched: Matched;
}

export const highlightedTitleOf = ({ article, matched }: ArticleHit): Part[] =>
  highlight(article.title, matched);

export const snippetOf = ({ article, matched }: ArticleHit): Part[] =>
  snippet(`${article.excerpt ?? ''}\n${toText(storedRichText(article.content))}`, matched);

function scopeOf(context: Context, search: Search): Scope {
  const { statuses = ['PUBLISHED'], collectionId, locale, isPublic = false } = search;
  const language = locale && languageOf(locale);
  return { isPublic: isPublic || !isStaff(context), statuses, language, collectionId };
}

/** Words that no article has are stemmed for this search alone, so that queries cannot fill the memory. */
async function languagesOf(
  context: Context,
  library: Library,
  scope: Scope,
  words: string[],
): Promise<Language[]> {
  const dictionaries = new Set(library.corpusOf(scope).languages.map(dictionaryFor));
  return Promise.all(
    [...dictionaries].map(async (dictionary) => {
      const vocabulary = library.words.vocabulary(dictionary);
      const unknown = [...new Set(words)].filter((word) => !vocabulary.get(word));
      const stems = await stemsOf(context, dictionary, unknown);
      return {
        vocabulary,
        stemsOf: (word: string) => vocabulary.get(word)?.stems ?? stems[unknown.indexOf(word)] ?? [word],
      };
    }),
  );
}

/** What the query means, if a model is there, in time, and worth asking. */
async function meaningOf({ services }: Context, library: Library, entries: Entry[], query: string) {
  const embedder = embedderOf(services);
  if (!embedder || !entries.some(({ id }) => library.vectors.byArticle.has(id))) return undefined;
  const asked = await embedQuery(services, embedder, query);
  if (!asked) return undefined;
  return {
    minSimilarity: embedder.minSimilarity,
    similarityOf({ id }: Entry): number | undefined {
      const vectors = library.vectors.byArticle.get(id);
      return vectors?.dimensions === asked.dimensions ? similarityOf(asked, vectors) : undefined;
    },
  };
}

/** The search itself, for work that has a limit of its own. */
export async function findArticles(context: Context, search: Search): Promise<ArticleHit[]> {
  const { query, limit = DEFAULT_HITS, similarityThreshold = DEFAULT_SIMILARITY_THRESHOLD } = search;
  const words = wordsOf(query);
  if (words.length === 0) return [];
  const library = await libraryOf(context);
  const scope = scopeOf(context, search);
  const languages = await languagesOf(context, library, scope, words);

  // Nothing is awaited while the words are ranked, so the index cannot change in between.
  const corpus = library.corpusOf(scope);
  const question = {
    words,
    isUnfinished: isUnfinished(query),
    synonyms: library.synonyms,
    similarityThreshold,
  };
  const {
    scores: wordScores,
    coverage,
    matches,
  } = rankByWords(corpus, understand(question, languages, corpus));

  // A lone word is often half typed, and a model makes nothing of that.
  const { semanticWeight = library.semanticWeight } = search;
  const wantsMeaning = semanticWeight > 0 && (words.length > 1 || !wordScores.some(Boolean));
  const meaning = wantsMeaning ? await meaningOf(context, library, corpus.entries, query) : undefined;
  const scores = meaning ? blend(corpus.entries, { ...meaning, wordScores, semanticWeight }) : wordScores;

  const matched = new Map([...matches].map(([{ spelling }, match]) => [spelling, match]));
  const hits = await Promise.all(
    bestOf(corpus.entries, scores, limit).map(async ({ id, slot }) => {
      const article = await articles.load(context, id);
      // It may have been withdrawn since it was ranked.
      return article ? [{ article, score: scores[slot] ?? 0, similarity: coverage[slot] ?? 0, matched }] : [];
    }),
  );
  return hits.flat();
}

/** The best articles for a query, among those that the caller may read. It counts against their limit. */
export async function searchArticles(context: Context, search: Search): Promise<ArticleHit[]> {
  await context.services.rateLimiter.consume(SEARCHES, rateKeyOf(context.caller));
  return findArticles(context, search);
}
