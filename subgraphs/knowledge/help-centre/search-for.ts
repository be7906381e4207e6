import { languageOf } from '../locales.ts';
import { findArticles, searchArticles, type ArticleHit } from '../search/search-articles.ts';
import type { Visit } from './visit.ts';

/** In the reader's language, or else in any. It counts as one search. */
export async function searchFor(
  { context, locale, site }: Visit,
  query: string,
  limit: number,
): Promise<{ hits: ArticleHit[]; isForeign: boolean }> {
  const hits = await searchArticles(context, { query, limit, locale });
  const hasOthers = site.locales.some((other) => languageOf(other) !== languageOf(locale));
  if (hits.length > 0 || !hasOthers) return { hits, isForeign: false };
  return { hits: await findArticles(context, { query, limit }), isForeign: true };
}
