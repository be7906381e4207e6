import type { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { sql, type OwnRows, type Sql } from '../../../platform/database/scope.ts';
import { addDays, isoDate } from '../../../platform/dates.ts';
import { input } from '../../../platform/input/define.ts';
import { checkOrder, day } from '../../../platform/input/periods.ts';
import type { Period } from '../../../platform/periods.ts';
import { timeZoneOf, today } from '../../../platform/today.ts';
import { helpAnswers } from '../answers/answer.ts';
import { segment } from '../widget/identity.ts';
import { helpEvents } from './event.ts';

const DEFAULT_DAYS = 30;

export const insightsFilter = input('HelpInsightsFilter', 'Which days and visitors to count.', {
  from: day
    .optional()
    .describe(
      `The first day, in the organisation's time zone. By default, the period has ${DEFAULT_DAYS} days.`,
    ),
  to: day.optional().describe('The last day, which is included. Today by default.'),
  segment: segment.optional(),
});

export interface Scope extends Period {
  timeZone: string;
  segment?: string;
}

export async function scopeOf(context: Context, filter: z.output<typeof insightsFilter>): Promise<Scope> {
  const to = filter.to ?? (await today(context));
  const from = filter.from ?? addDays(to, 1 - DEFAULT_DAYS);
  checkOrder({ from, to }, 'filter.to');
  return { from, to, segment: filter.segment, timeZone: await timeZoneOf(context) };
}

function rowsIn(table: Sql, { from, to, timeZone, segment }: Scope): Sql {
  return sql`
    select *, (created_at at time zone ${timeZone})::date as day
    from ${table} logged
    where created_at >= ${isoDate(from)}::date::timestamp at time zone ${timeZone}
      and created_at < (${isoDate(to)}::date + 1)::timestamp at time zone ${timeZone}
      ${segment === undefined ? sql`` : sql`and segment = ${segment}`}`;
}

/**
 * Defines `events`, `answers` and `searches`, for a `with` clause.
 *
 * A search that the same visit extends or shortens within five seconds was still being typed, and is left
 * out. One is clicked if the visit opens a search result before it searches again.
 */
export function activityIn(own: OwnRows, scope: Scope): Sql {
  return sql`
    events as not materialized (${rowsIn(own(helpEvents), scope)}),
    answers as not materialized (${rowsIn(own(helpAnswers), scope)}),
    searches as (
      select day, segment, created_at, query, words, result_count = 0 as is_empty,
        visit_id is not null and result_count > 0 as is_clickable,
        visit_id is not null and result_count > 0 and next_kind is not distinct from 'ARTICLE_VIEWED' as is_clicked
      from (
        select *, lead(kind) over visit as next_kind, lead(words) over visit as next_words,
          lead(created_at) over visit - created_at as pause
        from (
          select id, kind, visit_id, day, segment, created_at, query, result_count, ${normalized(sql`query`)} as words
          from events where kind = 'SEARCHED' or (kind = 'ARTICLE_VIEWED' and source = 'search')) chosen
        window visit as (partition by visit_id order by created_at, id)) followed
      where kind = 'SEARCHED' and (
        visit_id is not null and next_kind = 'SEARCHED' and pause < interval '5 seconds'
        and (starts_with(next_words, words) or starts_with(words, next_words))) is not true)`;
}

/** Texts that differ only in case or spacing count as one. */
export const normalized = (text: Sql): Sql => sql`regexp_replace(lower(${text}), '\\s+', ' ', 'g')`;
