import { MINUTE } from '../../../platform/clock.ts';
import { PUBLIC } from '../articles/article.ts';
import { cachedForVisitors } from '../cache.ts';
import { everyArticleIn, publicTreeOf } from '../collections/tree.ts';
import type { Visit } from './visit.ts';

export const SHOWN = 6;
/** Views do not drop the cache, so the most read are looked up again this often. */
const POPULARITY_MS = 5 * MINUTE;
const POPULAR_CANDIDATES = 200;

/** The featured and the most read articles, and how many there are in all. */
export function highlightsOf({ context, locale }: Visit) {
  const period = Math.floor(context.clock.now().getTime() / POPULARITY_MS);
  return cachedForVisitors(context, `help highlights ${locale} ${period}`, async (visitor) => {
    const all = everyArticleIn(await publicTreeOf(visitor, locale));
    const byId = new Map(all.map((article) => [article.id, article]));
    const viewed = await visitor.db.article.findMany({
      where: { ...PUBLIC, viewCount: { gt: 0 } },
      orderBy: [{ viewCount: 'desc' }, { id: 'asc' }],
      select: { id: true },
      take: POPULAR_CANDIDATES,
    });
    const featured = all.filter((article) => article.isFeatured).slice(0, SHOWN);
    const popular = viewed
      .flatMap(({ id }) => byId.get(id) ?? [])
      .filter((article) => !featured.includes(article));
    return { featured, popular: popular.slice(0, SHOWN), count: all.length };
  });
}
