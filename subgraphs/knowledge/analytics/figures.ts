import type { Context } from '../../../platform/context.ts';
import { sql, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { stepsWithin, type Interval } from '../../../platform/periods.ts';
import { activityIn, type Scope } from './scope.ts';

export const MAX_SEGMENTS = 50;

const NO_FIGURES = {
  visits: 0,
  deflectedVisits: 0,
  escalatedVisits: 0,
  abandonedVisits: 0,
  opens: 0,
  articleViews: 0,
  helpfulVotes: 0,
  unhelpfulVotes: 0,
  escalations: 0,
  searches: 0,
  emptySearches: 0,
  clickableSearches: 0,
  clickedSearches: 0,
  answers: 0,
  unsureAnswers: 0,
  cachedAnswers: 0,
  helpfulAnswers: 0,
  unhelpfulAnswers: 0,
  tokens: '0',
  cost: '0',
  costPerAnswer: null as string | null,
};

export type Figures = typeof NO_FIGURES;

export interface Step {
  startsOn: Date;
  figures: Figures;
}

export interface Segment {
  segment: string | null;
  figures: Figures;
}

const count = (condition: Sql) => sql`count(*) filter (where ${condition})::int`;

/** A visit counts once: on the day it began, and in the last segment that it named. */
const VISITS = sql`
  select min(day) as day,
    (array_agg(segment order by created_at desc) filter (where segment is not null))[1] as segment,
    case
      when bool_or(step = 'ESCALATED') then 'escalated'
      when bool_or(step in ('ARTICLE_VIEWED', 'WRITTEN', 'QUOTED')) then 'deflected'
      when bool_or(step <> 'OPENED') then 'abandoned'
    end as outcome
  from (
    select visit_id, day, segment, created_at, kind::text as step from events
    union all
    select visit_id, day, segment, created_at, kind::text from answers) steps
  where visit_id is not null
  group by visit_id`;

/** `key` is an expression over `day` and `segment`. */
async function figuresBy({ db }: Context, scope: Scope, key: Sql): Promise<Map<string | null, Figures>> {
  const rows = await db.$sql<{ key: string | null; figures: Partial<Figures> }>(
    (own) => sql`
      with ${activityIn(own, scope)}, visits as (${VISITS})
      select key, to_jsonb(part) - 'key' as figures from (
        select ${key} as key, count(*)::int as visits,
          ${count(sql`outcome = 'deflected'`)} as "deflectedVisits",
          ${count(sql`outcome = 'escalated'`)} as "escalatedVisits",
          ${count(sql`outcome = 'abandoned'`)} as "abandonedVisits"
        from visits group by 1) part
      union all
      select key, to_jsonb(part) - 'key' from (
        select ${key} as key,
          ${count(sql`kind = 'OPENED'`)} as opens,
          ${count(sql`kind = 'ARTICLE_VIEWED'`)} as "articleViews",
          ${count(sql`kind = 'HELPFUL_RATED' and article_id is not null and is_helpful`)} as "helpfulVotes",
          ${count(sql`kind = 'HELPFUL_RATED' and article_id is not null and not is_helpful`)} as "unhelpfulVotes",
          ${count(sql`kind = 'ESCALATED'`)} as escalations
        from events group by 1) part
      union all
      select key, to_jsonb(part) - 'key' from (
        select ${key} as key, count(*)::int as searches,
          ${count(sql`is_empty`)} as "emptySearches",
          ${count(sql`is_clickable`)} as "clickableSearches",
          ${count(sql`is_clicked`)} as "clickedSearches"
        from searches group by 1) part
      union all
      select key, to_jsonb(part) - 'key' from (
        select ${key} as key, count(*)::int as answers,
          ${count(sql`kind = 'UNSURE'`)} as "unsureAnswers",
          ${count(sql`is_cached`)} as "cachedAnswers",
          ${count(sql`is_helpful`)} as "helpfulAnswers",
          ${count(sql`not is_helpful`)} as "unhelpfulAnswers",
          sum(input_tokens + output_tokens)::text as tokens,
          trim_scale(sum(cost))::text as cost,
          trim_scale(round(avg(cost), 8))::text as "costPerAnswer"
        from answers group by 1) part`,
  );

  const groups = new Map<string | null, Figures>();
  for (const row of rows) groups.set(row.key, { ...(groups.get(row.key) ?? NO_FIGURES), ...row.figures });
  return groups;
}

export async function totalFigures(context: Context, scope: Scope): Promise<Figures> {
  return (await figuresBy(context, scope, sql`null::text`)).get(null) ?? NO_FIGURES;
}

export async function historyOf(context: Context, scope: Scope, interval: Interval): Promise<Step[]> {
  const starts = stepsWithin(interval, scope);
  const key = sql`to_char(date_trunc(${interval}, day::timestamp), 'YYYY-MM-DD')`;
  const found = await figuresBy(context, scope, key);
  return starts.map((startsOn) => ({ startsOn, figures: found.get(isoDate(startsOn)) ?? NO_FIGURES }));
}

export async function segmentsOf(context: Context, scope: Scope): Promise<Segment[]> {
  return [...(await figuresBy(context, scope, sql`segment`))]
    .map(([segment, figures]) => ({ segment, figures }))
    .sort((a, b) => b.figures.visits - a.figures.visits || (a.segment ?? '').localeCompare(b.segment ?? ''))
    .slice(0, MAX_SEGMENTS);
}
