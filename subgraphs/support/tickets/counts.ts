import { userIdOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import { preparedSql } from '../../../platform/database/prepared.ts';
import { sql, type Sql } from '../../../platform/database/scope.ts';
import { tickets } from './ticket.ts';

export const COUNTS = {
  total: 'All tickets.',
  open: 'Open tickets.',
  closed: 'Closed tickets.',
  unassigned: 'Open, with no assignee.',
  mine: 'Open, and assigned to the caller.',
  inMyTeams: "Open, in one of the caller's teams.",
  overdue: 'Open, and past their due time.',
  openedToday: "Opened today, in the organisation's time zone.",
  openedThisWeek: 'Opened since Monday.',
};

export type TicketCounts = Record<keyof typeof COUNTS, number>;

/** Only the counts that move with the clock read tickets, and those by an index. */
export async function countTickets(context: Context): Promise<TicketCounts> {
  const me = sql`${userIdOf(context.caller)}::uuid`;
  const now = sql`${context.clock.now().toISOString()}::timestamptz`;
  const sumOf = (condition: Sql) => sql`coalesce(sum(count) filter (where ${condition}), 0)::int`;

  const [counts] = await preparedSql<TicketCounts>(context, (own) => {
    const openedThis = (period: Sql) => sql`(select count(*)::int from ${own(tickets)} t
      where opened_at between (select date_trunc(${period}, ${now}, time_zone) from zone) and 'infinity')`;
    return sql`
      with zone as (select time_zone from ${own({ table: 'directory.organizations' })} o)
      select
        ${sumOf(sql`true`)} as total,
        ${sumOf(sql`is_open`)} as open,
        ${sumOf(sql`not is_open`)} as closed,
        ${sumOf(sql`is_open and assignee_id is null`)} as unassigned,
        ${sumOf(sql`assignee_id = ${me}`)} as mine,
        ${sumOf(sql`team_id in (select team_id from ${own({ table: 'support.team_members' })} m where user_id = ${me})`)} as "inMyTeams",
        (select count(*)::int from ${own(tickets)} t where due_at < ${now}) as overdue,
        ${openedThis(sql`'day'`)} as "openedToday",
        ${openedThis(sql`'week'`)} as "openedThisWeek"
      from ${own({ table: 'support.ticket_tallies' })} tally`;
  });
  return counts as TicketCounts;
}
