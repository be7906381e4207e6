import type { Context } from '../../../platform/context.ts';
import { PUBLIC } from '../articles/article.ts';
import { cachedForVisitors } from '../cache.ts';
import { everyArticleIn, publicTreeOf, type TreeArticle } from '../collections/tree.ts';
import { fitOf } from './route-pattern.ts';

export const MAX_SUGGESTED = 5;

interface Situation {
  route?: string | null;
  segment?: string | null;
  locale: string;
}

/** The closest route comes first, a rule for every page last, and among equals the one that names the segment. */
async function suggestedIds({ db }: Context, { route, segment = null }: Situation): Promise<string[]> {
  const rules = await db.suggestionRule.findMany({
    where: { OR: [{ segment: null }, { segment }] },
    select: { route: true, segment: true, articleIds: true },
    orderBy: { id: 'asc' },
  });
  const fitting = rules.flatMap((rule) => {
    const fit = rule.route === null ? -1 : route ? fitOf(rule.route, route) : null;
    return fit === null ? [] : { rank: 2 * fit + (rule.segment ? 1 : 0), ids: rule.articleIds };
  });
  return [...new Set(fitting.sort((a, b) => b.rank - a.rank).flatMap(({ ids }) => ids))];
}

/** The public articles that the rules give for a page and a kind of user, each in the nearest language. */
export async function suggestedArticles(context: Context, situation: Situation): Promise<TreeArticle[]> {
  const ids = await suggestedIds(context, situation);
  if (ids.length === 0) return [];

  return cachedForVisitors(context, `suggested ${situation.locale} ${ids.join()}`, async (visitor) => {
    const select = { id: true, translationGroupId: true };
    const named = await visitor.db.article.findMany({ where: { ...PUBLIC, id: { in: ids } }, select });
    const groups = [
      ...new Set(ids.flatMap((id) => named.find((each) => each.id === id)?.translationGroupId ?? [])),
    ];
    const editions = await visitor.db.article.findMany({
      where: { translationGroupId: { in: groups } },
      select,
    });
    const groupOf = new Map(editions.map(({ id, translationGroupId }) => [id, translationGroupId]));

    // The tree holds one edition of each public article: the one for this reader.
    const readable = everyArticleIn(await publicTreeOf(visitor, situation.locale));
    return groups
      .slice(0, MAX_SUGGESTED)
      .flatMap((group) => readable.find(({ id }) => groupOf.get(id) === group) ?? []);
  });
}
