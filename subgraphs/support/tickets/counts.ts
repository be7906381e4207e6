import { userIdOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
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

export async function countTickets({ db, caller, clock }: Context): Promise<TicketCounts> {
  const me = sql`${userIdOf(caller)}::uuid`;
  const now = sql`${clock.now().toISOString()}::timestamptz`;
  const [counts] = await db.$sql<TicketCounts>(
    (own) => sql`
      with zone as (select time_zone from ${own({ table: 'directory.organizations' })} o)
      select
        count(*)::int as total,
        count(*) filter (where is_open)::int as open,
        count(*) filter (where not is_open)::int as closed,
        count(*) filter (where is_open and assignee_id is null)::int as unassigned,
        count(*) filter (where is_open and assignee_id = ${me})::int as mine,
        count(*) filter (where is_open and team_id in (
          select team_id from ${own({ table: 'support.team_members' })} m where user_id = ${me}))::int as "inMyTeams",
        count(*) filter (where due_at < ${now})::int as overdue,
        count(*) filter (where opened_at >= (select date_trunc('day', ${now}, time_zone) from zone))::int as "openedToday",
        count(*) filter (where opened_at >= (select date_trunc('week', ${now}, time_zone) from zone))::int as "openedThisWeek"
      from ${own(tickets)} t`,
  );
  return counts as TicketCounts;
}
