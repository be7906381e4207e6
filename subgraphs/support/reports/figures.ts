import type { Context } from '../../../platform/context.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import { isoDate } from '../../../platform/dates.ts';
import { ratings, SCORES } from '../ratings/rating.ts';
import { outcomesAt } from '../service-levels/attainment.ts';
import { tickets } from '../tickets/ticket.ts';
import { timeSegments } from '../time/segment.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import type { Scope } from './inputs.ts';

export interface Figures {
  opened: number;
  stillOpen: number;
  closed: number;
  closedInTime: number;
  firstResponsesMet: number;
  firstResponsesMissed: number;
  resolutionsMet: number;
  resolutionsMissed: number;
  averageFirstResponseMinutes: number | null;
  medianFirstResponseMinutes: number | null;
  averageResolutionMinutes: number | null;
  medianResolutionMinutes: number | null;
  averageMessages: number | null;
  ratings: number;
  ratingsByScore: number[];
  averageRating: number | null;
  minutesWorked: number;
  averageMinutesWorked: number | null;
  points: string;
}

export const NO_FIGURES: Figures = {
  opened: 0,
  stillOpen: 0,
  closed: 0,
  closedInTime: 0,
  firstResponsesMet: 0,
  firstResponsesMissed: 0,
  resolutionsMet: 0,
  resolutionsMissed: 0,
  averageFirstResponseMinutes: null,
  medianFirstResponseMinutes: null,
  averageResolutionMinutes: null,
  medianResolutionMinutes: null,
  averageMessages: null,
  ratings: 0,
  ratingsByScore: SCORES.map(() => 0),
  averageRating: null,
  minutesWorked: 0,
  averageMinutesWorked: null,
  points: '0',
};

/**
 * One row for each thing that happened to a ticket, on the day on which it happened, so that a past
 * period keeps its figures. An invoicing ticket was never a request: only its time counts.
 */
function facts(
  own: OwnRows,
  timeZone: string,
  now: Date,
  { from, to, customerId, teamId, assigneeId }: Scope,
): Sql {
  const dayOf = (instant: Sql) => sql`(${instant} at time zone ${timeZone})::date`;
  const minutesUntil = (instant: Sql) => sql`greatest(0, date_part('epoch', ${instant} - t.opened_at) / 60)`;
  const matches = (column: Sql, id?: string) => (id ? sql`${column} = ${id}::uuid` : sql`true`);
  const ofTicket = sql`t.id, t.status_id, t.priority_id, t.category_id, t.team_id, t.assignee_id, t.customer_id,
    t.service_level_id, t.is_open, t.message_count, t.closed_at <= t.expected_resolution_at as is_in_time`;
  const chosen = sql`t.merged_into_id is null and ${matches(sql`t.customer_id`, customerId)}
    and ${matches(sql`t.team_id`, teamId)} and ${matches(sql`t.assignee_id`, assigneeId)}`;
  const event = (kind: Sql, at: Sql) => sql`
    select ${ofTicket}, ${kind} as kind, ${dayOf(at)} as day, ${minutesUntil(at)} as value, null::numeric as points
    from ${own(tickets)} t where ${chosen} and not t.is_invoicing and ${at} is not null`;
  const outcomes = outcomesAt(now);

  return sql`(
    select * from (
      ${event(sql`'opened'`, sql`t.opened_at`)}
      union all ${event(sql`'answered'`, sql`t.first_response_at`)}
      union all ${event(sql`'closed'`, sql`t.closed_at`)}
      union all
      select ${ofTicket}, outcome.kind, ${dayOf(sql`outcome.at`)}, null, null
      from ${own(tickets)} t, lateral (values
        ('responseMet', ${outcomes.responseMet}), ('responseMissed', ${outcomes.responseMissed}),
        ('resolutionMet', ${outcomes.resolutionMet}), ('resolutionMissed', ${outcomes.resolutionMissed})
      ) outcome (kind, at)
      where ${chosen} and t.service_level_id is not null and outcome.at is not null
      union all
      select ${ofTicket}, 'rated', ${dayOf(sql`r.created_at`)}, r.score, null
      from ${own(ratings)} r join ${own(tickets)} t on t.id = r.ticket_id where ${chosen}
      union all
      select ${ofTicket}, 'worked', s.worked_on, s.minutes,
        case when s.contract_id is not null then s.charged_minutes::numeric / s.minutes_per_point end
      from ${own(timeSegments)} s join ${own(tickets)} t on t.id = s.ticket_id where ${chosen}
    ) every_day
    where day between ${from ? isoDate(from) : '-infinity'}::date and ${to ? isoDate(to) : 'infinity'}::date)`;
}

const rounded = (value: Sql) => sql`round((${value})::numeric, 2)::float8`;
const median = sql`percentile_cont(0.5) within group (order by value)`;
const scored = (score: Sql) => sql`count(*) filter (where kind = 'rated' and value = ${score})`;

const FIGURES = sql`
  count(*) filter (where kind = 'opened')::int as opened,
  count(*) filter (where kind = 'opened' and is_open)::int as "stillOpen",
  count(*) filter (where kind = 'closed')::int as closed,
  count(*) filter (where kind = 'closed' and is_in_time)::int as "closedInTime",
  count(*) filter (where kind = 'responseMet')::int as "firstResponsesMet",
  count(*) filter (where kind = 'responseMissed')::int as "firstResponsesMissed",
  count(*) filter (where kind = 'resolutionMet')::int as "resolutionsMet",
  count(*) filter (where kind = 'resolutionMissed')::int as "resolutionsMissed",
  ${rounded(sql`avg(value) filter (where kind = 'answered')`)} as "averageFirstResponseMinutes",
  ${rounded(sql`${median} filter (where kind = 'answered')`)} as "medianFirstResponseMinutes",
  ${rounded(sql`avg(value) filter (where kind = 'closed')`)} as "averageResolutionMinutes",
  ${rounded(sql`${median} filter (where kind = 'closed')`)} as "medianResolutionMinutes",
  ${rounded(sql`avg(message_count) filter (where kind = 'closed')`)} as "averageMessages",
  count(*) filter (where kind = 'rated')::int as ratings,
  array[${scored(sql`1`)}, ${scored(sql`2`)}, ${scored(sql`3`)}, ${scored(sql`4`)}, ${scored(sql`5`)}]::int[] as "ratingsByScore",
  ${rounded(sql`avg(value) filter (where kind = 'rated')`)} as "averageRating",
  coalesce(sum(value) filter (where kind = 'worked'), 0)::int as "minutesWorked",
  ${rounded(sql`sum(value) filter (where kind = 'worked') / nullif(count(distinct id) filter (where kind = 'worked'), 0)`)} as "averageMinutesWorked",
  trim_scale(round(coalesce(sum(points), 0), 6))::text as points`;

const lastQuery = new WeakMap<Context, Promise<unknown>>();

/** One request's aggregations take turns, or the nine of a report would take nearly the whole pool. */
function inTurn<Result>(context: Context, run: () => Promise<Result>): Promise<Result> {
  const result = (lastQuery.get(context) ?? Promise.resolve()).then(run, run);
  lastQuery.set(context, result);
  return result;
}

export type Grouped = Figures & { key: string | null };

/** The figures for each value of `key`, an expression over the facts. The most opened tickets come first. */
export async function figuresBy(
  context: Context,
  scope: Scope,
  key: Sql,
  limit: number | null = null,
): Promise<Grouped[]> {
  const timeZone = await timeZoneOf(context);
  return inTurn(context, () =>
    context.db.$sql<Grouped>(
      (own) => sql`
      select (${key})::text as key, ${FIGURES} from ${facts(own, timeZone, context.clock.now(), scope)} facts
      group by 1 order by opened desc, "minutesWorked" desc, key limit ${limit}::int`,
    ),
  );
}

export async function totalFigures(context: Context, scope: Scope): Promise<Figures> {
  return (await figuresBy(context, scope, sql`null`))[0] ?? NO_FIGURES;
}
