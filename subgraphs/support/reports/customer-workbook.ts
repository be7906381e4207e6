import type { Context } from '../../../platform/context.ts';
import { sheetOf, writeWorkbook, type SheetColumn } from '../../../platform/spreadsheet.ts';
import { pointsOf } from '../time/segment.ts';
import {
  activityOf,
  minutesOf,
  type Activity,
  type SegmentRow,
  type TicketRow,
} from './customer-activity.ts';
import type { Period } from '../../../platform/periods.ts';

const ROWS = { name: 'export rows', count: 10_000 };
const POINTS = '0.00####';
const INSTANT = 'yyyy-mm-dd hh:mm';

function ticketColumns({ wallClock }: Activity): SheetColumn<TicketRow>[] {
  const local = (instant: Date | null) => instant && wallClock(instant);
  return [
    { head: 'Number', width: 10, value: (ticket) => ticket.number },
    { head: 'Subject', width: 48, value: (ticket) => ticket.subject },
    {
      head: 'Status',
      width: 20,
      value: ({ isOpen, status }) => (isOpen ? (status?.name ?? 'Open') : 'Closed'),
    },
    { head: 'Priority', width: 10, value: (ticket) => ticket.priority?.name },
    { head: 'Category', width: 18, value: (ticket) => ticket.category?.name },
    { head: 'Sub-category', width: 16, value: (ticket) => ticket.subCategory?.name },
    { head: 'Contact', width: 28, value: ({ contact }) => contact?.name ?? contact?.email },
    { head: 'Team', width: 20, value: (ticket) => ticket.team?.name },
    { head: 'Assignee', width: 20, value: (ticket) => ticket.assignee?.name },
    { head: 'Opened', width: 17, format: INSTANT, value: (ticket) => local(ticket.openedAt) },
    { head: 'First response', width: 17, format: INSTANT, value: (ticket) => local(ticket.firstResponseAt) },
    { head: 'Closed', width: 17, format: INSTANT, value: (ticket) => local(ticket.closedAt) },
    { head: 'Minutes', width: 10, value: (ticket) => minutesOf(ticket.segments) },
    { head: 'Points', width: 11, format: POINTS, value: (ticket) => Number(pointsOf(ticket.segments)) },
    { head: 'Contract', width: 20, value: (ticket) => ticket.contract?.name },
    { head: 'Billable', width: 10, value: (ticket) => ticket.isBillable },
    { head: 'Billed', width: 10, value: (ticket) => ticket.isBilled },
    { head: 'Rating', width: 8, value: (ticket) => ticket.rating?.score },
    { head: 'Tags', width: 24, value: (ticket) => ticket.tags.join(', ') },
  ];
}

const SEGMENT_COLUMNS: SheetColumn<SegmentRow>[] = [
  { head: 'Day', width: 12, format: 'yyyy-mm-dd', value: (segment) => segment.workedOn },
  { head: 'Ticket', width: 10, value: (segment) => segment.ticket.number },
  { head: 'Subject', width: 40, value: (segment) => segment.ticket.subject },
  { head: 'Description', width: 48, value: (segment) => segment.description },
  { head: 'By', width: 20, value: (segment) => segment.user?.name },
  { head: 'Minutes', width: 10, value: (segment) => segment.minutes },
  { head: 'Charged minutes', width: 17, value: (segment) => segment.chargedMinutes },
  { head: 'Points', width: 11, format: POINTS, value: (segment) => Number(pointsOf([segment])) },
  { head: 'Contract', width: 20, value: (segment) => segment.contract?.name },
];

export async function customerWorkbook(
  context: Context,
  customerId: string,
  period: Partial<Period>,
  withSegments: boolean,
): Promise<Buffer> {
  const activity = await activityOf(context, customerId, period, ROWS);
  return writeWorkbook([
    sheetOf('Tickets', ticketColumns(activity), activity.tickets),
    ...(withSegments ? [sheetOf('Time', SEGMENT_COLUMNS, activity.segments)] : []),
  ]);
}
