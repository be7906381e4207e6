import type { Context } from '../../../platform/context.ts';
import { storedRichText } from '../../../platform/rich-text/render.ts';
import { findArticles, type ArticleHit } from '../search/search-articles.ts';
import { sectionsOf, type Section } from '../search/sections.ts';
import type { Citation } from './answer.ts';
import { bestFirst, textOf, worthOf } from './passages.ts';

const MAX_SOURCES = 3;
const MAX_SECTIONS_PER_SOURCE = 5;

export interface Source {
  citation: Citation;
  /** The best sections, in the article's order. */
  sections: Section[];
  score: number;
  confidence: number;
}

export interface Evidence {
  sources: Source[];
  /** From 0 to 1. */
  confidence: number;
}

/**
 * The mean of three shares of the question's words, rare ones counting for more: in the whole article, in the
 * title with the best passage, and in the title alone. Words that stand together say more than scattered ones.
 */
function confidenceOf({ article, similarity, matched }: ArticleHit, ranked: Section[]): number {
  const { title, keywords, excerpt } = article;
  const named = [title, ...keywords].join(' ');
  const texts = ranked.map(textOf);
  const whole = worthOf([named, excerpt, ...texts].join(' '), matched);
  const near = worthOf(`${named} ${texts[0] ?? ''}`, matched) + worthOf(named, matched);
  return whole > 0 ? (similarity * (1 + near / whole)) / 3 : 0;
}

function sourceOf(hit: ArticleHit): Source[] {
  const { id, currentVersion, title, slug, locale, excerpt, content } = hit.article;
  const written = sectionsOf(storedRichText(content));
  const sections = written.length === 0 && excerpt ? [{ heading: null, text: excerpt }] : written;
  const ranked = bestFirst(sections, hit.matched);
  if (!ranked[0]) return [];

  const { heading, text: passage } = ranked[0];
  const best = ranked.slice(0, MAX_SECTIONS_PER_SOURCE);
  return [
    {
      citation: { number: 0, articleId: id, version: currentVersion, title, slug, locale, heading, passage },
      sections: sections.filter((section) => best.includes(section)),
      score: hit.score,
      confidence: confidenceOf(hit, ranked),
    },
  ];
}

async function search(context: Context, question: string, locale?: string): Promise<Evidence> {
  // The question mark says that the last word is finished.
  const hits = await findArticles(context, {
    query: `${question}?`,
    locale,
    isPublic: true,
    limit: MAX_SOURCES,
  });
  const sources = hits
    .flatMap(sourceOf)
    .map((source, index) => ({ ...source, citation: { ...source.citation, number: index + 1 } }));
  return { sources, confidence: Math.max(0, ...sources.map(({ confidence }) => confidence)) };
}

/** What the public articles say of a question: in the visitor's language if they are sure enough, else in any. */
export async function retrieve(
  context: Context,
  question: string,
  locale: string | null,
  minConfidence: number,
): Promise<Evidence> {
  const own = locale ? await search(context, question, locale) : undefined;
  return own?.sources[0] && own.confidence >= minConfidence ? own : search(context, question);
}
