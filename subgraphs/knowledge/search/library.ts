import { LRUCache } from 'lru-cache';
import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import type { ProcessState } from '../../../platform/services.ts';
import { articles } from '../articles/article.ts';
import { currentRevision } from '../cache.ts';
import { languageOf } from '../locales.ts';
import { VectorIndex } from '../semantic/vector-index.ts';
import { currentSettings } from '../settings/settings.ts';
import { Corpus } from './corpus.ts';
import { byField, type Field } from './postings.ts';
import { Replica } from './replica.ts';
import { isInScope, type Scope } from './scope.ts';
import { dictionaryFor, stemsOf } from './stemming.ts';
import type { Vocabulary } from './vocabulary.ts';
import { WordIndex } from './word-index.ts';
import { wordsOf } from './words.ts';

/** Across organisations. One that has more is still held, alone. */
const MAX_ARTICLES_IN_MEMORY = 100_000;
const REMEMBERED_SCOPES = 8;

/** This process's copy of what one organisation's searches need. It is checked against the database on every use. */
export class Library {
  readonly words = new WordIndex();
  readonly vectors = new VectorIndex();
  synonyms: string[][][] = [];
  semanticWeight = 0;
  #revision = '';
  readonly #replica = new Replica();
  readonly #corpora = new LRUCache<string, Corpus>({ max: REMEMBERED_SCOPES });
  #updating: Promise<void> = Promise.resolve();

  /** Good until the next `await`, when the index may change. */
  corpusOf(scope: Scope): Corpus {
    const key = JSON.stringify([this.words.version, scope]);
    const corpus = this.#corpora.get(key) ?? new Corpus(this.words, (entry) => isInScope(scope, entry));
    this.#corpora.set(key, corpus);
    return corpus;
  }

  /** Updates take turns, and each looks at the revision again, so a search sees every commit before it. */
  async refresh(system: Context): Promise<void> {
    if ((await currentRevision(system)) === this.#revision) return;
    const updated = this.#updating.then(() => this.#update(system));
    this.#updating = updated.catch(() => undefined);
    await updated;
  }

  async #update(system: Context): Promise<void> {
    const revision = await currentRevision(system);
    if (revision === this.#revision) return;

    await this.#replica.follow({
      stamps: await system.db.$sql(
        (own) =>
          sql`select id::text, updated_at::text as stamp from ${own(articles)} a where deleted_at is null`,
      ),
      read: (ids) => this.#read(system, ids),
      forget: (id) => this.words.remove(id),
    });
    await this.vectors.update(system);

    const synonyms = await system.db.searchSynonym.findMany({ select: { terms: true } });
    this.synonyms = synonyms.map(({ terms }) => terms.map(wordsOf));
    const synonymWords = this.synonyms.flat(2);
    for (const language of new Set(this.words.entries.map((entry) => entry?.language)))
      if (language) await learn(system, this.words.vocabulary(dictionaryFor(language)), synonymWords);
    this.semanticWeight = (await currentSettings(system)).semanticWeight;
    this.#revision = revision;
  }

  async #read(system: Context, ids: string[]): Promise<void> {
    const rows = await system.db.article.findMany({ where: { id: { in: ids } }, omit: { searchText: true } });
    const texts = rows.map(({ id, status, visibility, collectionId, locale, ...article }) => ({
      facts: { id, status, visibility, collectionId, language: languageOf(locale) },
      vocabulary: this.words.vocabulary(dictionaryFor(locale)),
      words: {
        title: wordsOf(article.title),
        keywords: wordsOf(article.keywords.join('\n')),
        body: wordsOf(`${article.excerpt ?? ''}\n${toText(storedRichText(article.content))}`),
      },
    }));

    for (const vocabulary of new Set(texts.map((text) => text.vocabulary))) {
      const own = texts.filter((text) => text.vocabulary === vocabulary);
      await learn(system, vocabulary, ...own.flatMap(({ words }) => Object.values(words)));
    }
    for (const { facts, vocabulary, words } of texts) {
      const known = (field: Field) =>
        words[field].map((spelling) => vocabulary.get(spelling)).filter((word) => word !== undefined);
      this.words.put(facts, byField(known));
    }
  }
}

async function learn(system: Context, vocabulary: Vocabulary, ...texts: string[][]): Promise<void> {
  const unknown = new Set<string>();
  for (const text of texts) for (const spelling of text) if (!vocabulary.get(spelling)) unknown.add(spelling);
  const spellings = [...unknown];
  const stems = await stemsOf(system, vocabulary.dictionary, spellings);
  spellings.forEach((spelling, place) => vocabulary.add(spelling, stems[place] ?? []));
}

const libraries: ProcessState<LRUCache<string, { library: Library }>> = {
  open: () =>
    new LRUCache({
      maxSize: MAX_ARTICLES_IN_MEMORY,
      sizeCalculation: ({ library }) => Math.min(library.words.entries.length + 1, MAX_ARTICLES_IN_MEMORY),
    }),
};

/** The organisation's library, with every change that has been committed. It holds drafts too. */
export async function libraryOf(context: Context): Promise<Library> {
  const { organizationId, services } = context;
  const held = services.stateOf(libraries);
  const library = held.get(organizationId)?.library ?? new Library();
  if (!held.has(organizationId)) held.set(organizationId, { library });
  await library.refresh(actingAs(context, systemCaller(organizationId)));
  // Set again, so that it is counted at its new size.
  held.set(organizationId, { library });
  return library;
}
