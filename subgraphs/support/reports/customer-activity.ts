import type { Context } from '../../../platform/context.ts';
import type { Prisma } from '../../../platform/database/generated/client.ts';
import { addDays, startOfDay, wallClockIn } from '../../../platform/dates.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import { timeZoneOf } from '../../../platform/today.ts';
import type { Period } from '../../../platform/periods.ts';

const named = { select: { name: true } } as const;

// No message is selected, so no internal note can reach a customer's document.
const TICKET = {
  id: true,
  number: true,
  subject: true,
  tags: true,
  isOpen: true,
  isBillable: true,
  isBilled: true,
  openedAt: true,
  firstResponseAt: true,
  closedAt: true,
  status: named,
  priority: named,
  category: named,
  subCategory: named,
  team: named,
  assignee: named,
  contract: named,
  contact: { select: { name: true, email: true } },
  rating: { select: { score: true } },
} as const;
const SEGMENT = {
  user: named,
  contract: named,
  ticket: { select: { number: true, subject: true } },
} as const;

export type SegmentRow = Prisma.TimeSegmentGetPayload<{ include: typeof SEGMENT }>;
export type TicketRow = Prisma.TicketGetPayload<{ select: typeof TICKET }> & { segments: SegmentRow[] };

export interface Activity {
  /** Those that were open or worked on in the period, oldest first, each with its time in the period. */
  tickets: TicketRow[];
  segments: SegmentRow[];
  wallClock: (instant: Date) => Date;
}

export interface RowLimit {
  name: string;
  count: number;
}

export async function activityOf(
  context: Context,
  customerId: string,
  { from, to }: Partial<Period>,
  limit: RowLimit,
): Promise<Activity> {
  const { db, clock } = context;
  const wallClock = wallClockIn(await timeZoneOf(context));
  const worked = { workedOn: { gte: from, lte: to } };

  // No zone is a day away from UTC. This finds every candidate, and the exact days are checked below.
  const candidates = await db.ticket.findMany({
    where: {
      customerId,
      mergedIntoId: null,
      OR: [
        { timeSegments: { some: worked } },
        {
          openedAt: { lt: to && addDays(to < clock.now() ? to : clock.now(), 2) },
          OR: [{ isOpen: true }, { closedAt: { not: null, gt: from && addDays(from, -1) } }],
        },
      ],
    },
    select: TICKET,
    orderBy: [{ openedAt: 'asc' }, { id: 'asc' }],
    take: limit.count + 1,
  });
  const segments = await db.timeSegment.findMany({
    where: { ...worked, ticket: { customerId } },
    include: SEGMENT,
    orderBy: [{ workedOn: 'asc' }, { id: 'asc' }],
    take: limit.count + 1,
  });
  if (Math.max(candidates.length, segments.length) > limit.count) {
    throw limitExceeded(
      limit.name,
      `This exceeds the limit of ${limit.count} ${limit.name}. Choose fewer days.`,
    );
  }

  const rows = new Map(
    candidates.map((ticket): [string, TicketRow] => [ticket.id, { ...ticket, segments: [] }]),
  );
  for (const segment of segments) rows.get(segment.ticketId)?.segments.push(segment);
  const wasOpen = ({ openedAt, closedAt }: TicketRow) =>
    !(to && startOfDay(wallClock(openedAt)) > to) && !(from && closedAt && wallClock(closedAt) < from);
  const tickets = [...rows.values()].filter((ticket) => ticket.segments.length > 0 || wasOpen(ticket));
  return { tickets, segments, wallClock };
}

export const minutesOf = (segments: SegmentRow[]): number =>
  segments.reduce((total, { minutes }) => total + minutes, 0);
