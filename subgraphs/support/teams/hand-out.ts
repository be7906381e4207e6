import { MINUTE } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Team, TeamMember } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { answeringUsers } from '../directory.ts';
import { assignTicket } from '../tickets/assign-ticket.ts';
import { tickets } from '../tickets/ticket.ts';

const AVAILABLE = graphql(`
  query AvailableUserIds($among: [ID!]!) {
    availableUserIds(among: $among)
  }
`);

const HANDING_OUT = { assignment: { not: 'MANUAL' } } as const;
const WAITING = { isOpen: true, assigneeId: null, team: HANDING_OUT } as const;

/** The members who can take a ticket now, the next in line first. A load counts open tickets in every team. */
async function takersIn(tx: Transaction, team: Team): Promise<TeamMember[]> {
  const members = await tx.db.teamMember.findMany({
    where: { teamId: team.id, user: await answeringUsers(tx) },
    orderBy: [{ turn: 'asc' }, { id: 'asc' }],
  });
  const available =
    (await callSubgraph(tx, 'scheduling', AVAILABLE, { among: members.map(({ userId }) => userId) }))
      .availableUserIds ?? [];
  if (available.length === 0) return [];

  const loads = await tx.db.ticket.groupBy({
    by: ['assigneeId'],
    where: { isOpen: true, assigneeId: { in: available } },
    _count: true,
  });
  const loadOf = ({ userId }: TeamMember) =>
    loads.find(({ assigneeId }) => assigneeId === userId)?._count ?? 0;
  const takers = members.filter(
    (member) => available.includes(member.userId) && loadOf(member) < (team.maxOpenTickets ?? Infinity),
  );
  return team.assignment === 'LOWEST_LOAD' ? takers.sort((a, b) => loadOf(a) - loadOf(b)) : takers;
}

/** False once nobody in the team can take any ticket. */
async function offer(tx: Transaction, teamId: string, ticketId: string): Promise<boolean> {
  // One hand-out at a time in the organisation, so that no cap is passed by two at once.
  await lockName(tx, 'hand-out');
  const team = await tx.db.team.findFirst({ where: { id: teamId, ...HANDING_OUT } });
  const takers = team ? await takersIn(tx, team) : [];
  if (takers.length === 0) return false;

  const ticket = await tickets.lockIfPresent(tx, ticketId);
  const taker = takers.find(({ userId }) => userId !== ticket?.freedFromId);
  if (!taker || !ticket?.isOpen || ticket.assigneeId || ticket.teamId !== teamId) return true;

  const { _max } = await tx.db.teamMember.aggregate({ where: { teamId }, _max: { turn: true } });
  await tx.db.teamMember.updateMany({ where: { id: taker.id }, data: { turn: (_max.turn ?? 0) + 1 } });
  await assignTicket(tx, ticket, taker.userId);
  return true;
}

/** The most pressing first, and among those the oldest. */
async function waitingTickets({ db }: Context) {
  const waiting = await db.ticket.findMany({
    where: WAITING,
    select: { id: true, teamId: true, priority: { select: { position: true } } },
    orderBy: [{ openedAt: 'asc' }, { id: 'asc' }],
  });
  return waiting.sort((a, b) => (b.priority?.position ?? 0) - (a.priority?.position ?? 0));
}

/** Shifts start on a whole minute and announce nothing, so it looks again each minute while tickets wait. */
export const handOutTickets: Job<null> = {
  name: 'support.handOutTickets',
  async run(context) {
    const started = context.clock.now().getTime();
    const full = new Set<string>();
    for (const { id, teamId } of await waitingTickets(context)) {
      if (teamId && !full.has(teamId) && !(await context.transaction((tx) => offer(tx, teamId, id))))
        full.add(teamId);
    }
    if ((await context.db.ticket.count({ where: WAITING })) === 0) return;

    const runAt = new Date((Math.floor(started / MINUTE) + 1) * MINUTE);
    await context.transaction((tx) => enqueue(tx, handOutTickets, null, { key: 'next minute', runAt }));
  },
};

export const handOutOnPresence: Job<null> = {
  name: 'support.handOutTicketsOnPresence',
  run: (context) => handOutTickets.run(context, null),
};

/** Users come online all day, so this is no listener: it costs a job only where their team hands out tickets. */
export async function queueHandOutFor(tx: Transaction, userId: string): Promise<boolean> {
  const isTaker = (await tx.db.teamMember.count({ where: { userId, team: HANDING_OUT } })) > 0;
  if (isTaker) await enqueue(tx, handOutOnPresence, null);
  return isTaker;
}

function handOutOn(entity: string, actions: string[], when?: Listener['when']): Listener {
  return {
    name: `support.handOutTicketsOn${entity}`,
    entity,
    actions,
    when,
    run: (context) => handOutTickets.run(context, null),
  };
}

export const handOutListeners = [
  handOutOn(
    'Ticket',
    ['created', 'updated', 'freed', 'closed', 'reopened'],
    ({ links }) => links?.teamId !== undefined,
  ),
  handOutOn('Team', ['updated', 'membersChanged']),
  handOutOn('Schedule', ['created', 'updated']),
];
