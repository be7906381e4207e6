import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { articles } from '../articles/article.ts';
import { activityIn, type Scope } from './scope.ts';

const BANDS = 10;

export interface ArticleUse {
  articleId: string;
  views: number;
  visits: number;
  escalatedVisits: number;
  helpfulVotes: number;
  unhelpfulVotes: number;
}

export interface SearchUse {
  query: string;
  searches: number;
  emptySearches: number;
  clickableSearches: number;
  clickedSearches: number;
}

export interface ConfidenceBand {
  from: number;
  to: number;
  answers: number;
  unsureAnswers: number;
  helpfulAnswers: number;
  unhelpfulAnswers: number;
}

export function topArticles({ db }: Context, scope: Scope, limit: number): Promise<ArticleUse[]> {
  return db.$sql(
    (own) => sql`
      with ${activityIn(own, scope)},
      escalations as (
        select visit_id, max(created_at) as escalated_at from events where kind = 'ESCALATED' group by 1)
      select article_id::text as "articleId",
        count(*) filter (where is_view)::int as views,
        count(distinct visit_id) filter (where is_view)::int as visits,
        count(distinct visit_id) filter (where is_view and escalated_at >= created_at)::int as "escalatedVisits",
        count(*) filter (where is_helpful)::int as "helpfulVotes",
        count(*) filter (where not is_helpful)::int as "unhelpfulVotes"
      from (select *, kind = 'ARTICLE_VIEWED' as is_view from events) seen
        left join escalations using (visit_id)
      where kind in ('ARTICLE_VIEWED', 'HELPFUL_RATED')
        and article_id in (select id from ${own(articles)} kept where deleted_at is null)
      group by article_id
      order by views desc, article_id
      limit ${limit}`,
  );
}

export function topSearches(
  { db }: Context,
  scope: Scope,
  limit: number,
  by: 'searches' | 'emptySearches',
): Promise<SearchUse[]> {
  const counted = by === 'searches' ? sql`count(*)` : sql`count(*) filter (where is_empty)`;
  return db.$sql(
    (own) => sql`
      with ${activityIn(own, scope)}
      select words as query, count(*)::int as searches,
        count(*) filter (where is_empty)::int as "emptySearches",
        count(*) filter (where is_clickable)::int as "clickableSearches",
        count(*) filter (where is_clicked)::int as "clickedSearches"
      from searches
      group by words
      having ${counted} > 0
      order by ${counted} desc, words
      limit ${limit}`,
  );
}

export async function confidenceBands({ db }: Context, scope: Scope): Promise<ConfidenceBand[]> {
  return db.$sql(
    (own) => sql`
      with ${activityIn(own, scope)}
      select band::float / ${BANDS}::int as "from", (band + 1)::float / ${BANDS}::int as "to",
        count(id)::int as answers,
        count(*) filter (where kind = 'UNSURE')::int as "unsureAnswers",
        count(*) filter (where is_helpful)::int as "helpfulAnswers",
        count(*) filter (where not is_helpful)::int as "unhelpfulAnswers"
      from generate_series(0, ${BANDS - 1}::int) band
        left join answers on band = least(floor(confidence::numeric * ${BANDS}::int), ${BANDS - 1}::int)
      group by band
      order by band`,
  );
}
