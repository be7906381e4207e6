import type { Context } from '../../../platform/context.ts';
import type { Customer } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import {
  createPdf,
  drawFacts,
  drawHeading,
  drawText,
  finishPdf,
  type Pdf,
} from '../../../platform/pdf/document.ts';
import { drawTable } from '../../../platform/pdf/table.ts';
import { pointsOf } from '../time/segment.ts';
import { activityOf, minutesOf, type Activity, type SegmentRow } from './customer-activity.ts';
import { totalFigures } from './figures.ts';
import type { Period } from '../../../platform/periods.ts';
import { formatDay, formatMinutes, formatPeriod, summaryOf } from './wording.ts';

const ROWS = { name: 'report rows', count: 5000 };
const EFFORT = [
  { head: 'Time', width: 74, align: 'right' },
  { head: 'Points', width: 46, align: 'right' },
] as const;

const formatPoints = (points: Figure) => exact(points).toFixed(2);

function effortOf(segments: SegmentRow[]): string[] {
  const isPaid = segments.some(({ contractId }) => contractId);
  return [
    segments.length > 0 ? formatMinutes(minutesOf(segments)) : '',
    isPaid ? formatPoints(pointsOf(segments)) : '',
  ];
}

/** A contract that is only shared with this customer shows their use of it, and not its owner's balance. */
async function drawContracts(
  pdf: Pdf,
  { db }: Context,
  customerId: string,
  period: Period,
  { segments }: Activity,
): Promise<void> {
  const used = [...new Set(segments.flatMap(({ contractId }) => contractId ?? []))];
  const valid = [
    { OR: [{ startsOn: null }, { startsOn: { lte: period.to } }] },
    { OR: [{ endsOn: null }, { endsOn: { gte: period.from } }] },
  ];
  const contracts = await db.supportContract.findMany({
    where: { OR: [{ id: { in: used } }, { customerId, AND: valid }] },
    orderBy: { id: 'asc' },
  });
  if (contracts.length === 0) return;

  drawHeading(pdf, 'Contracts');
  await drawTable(pdf, {
    columns: [
      { head: 'Contract' },
      { head: 'Ends', width: 74 },
      { head: 'Points used', width: 80, align: 'right' },
      { head: 'Points left today', width: 100, align: 'right' },
    ],
    rows: contracts.map((contract) => [
      contract.name,
      contract.endsOn ? formatDay(contract.endsOn) : '',
      formatPoints(pointsOf(segments.filter(({ contractId }) => contractId === contract.id))),
      contract.customerId === customerId ? formatPoints(contract.remainingPoints) : 'Shared',
    ]),
  });
}

async function drawTickets(pdf: Pdf, { tickets, segments, wallClock }: Activity): Promise<void> {
  drawHeading(pdf, 'Tickets');
  if (tickets.length === 0) return drawText(pdf, 'No ticket was open in this period.', 'quiet');
  await drawTable(pdf, {
    columns: [
      { head: 'Number', width: 56 },
      { head: 'Subject' },
      { head: 'Opened', width: 70 },
      { head: 'Closed', width: 70 },
      ...EFFORT,
    ],
    rows: tickets.map((ticket) => [
      ticket.number,
      ticket.subject,
      formatDay(wallClock(ticket.openedAt)),
      ticket.closedAt ? formatDay(wallClock(ticket.closedAt)) : 'Still open',
      ...effortOf(ticket.segments),
    ]),
    total: segments.length > 0 ? ['Total', '', '', '', ...effortOf(segments)] : undefined,
  });
}

async function drawTime(pdf: Pdf, { segments }: Activity): Promise<void> {
  if (segments.length === 0) return;
  drawHeading(pdf, 'Time worked');
  await drawTable(pdf, {
    columns: [
      { head: 'Day', width: 70 },
      { head: 'Ticket', width: 56 },
      { head: 'Work' },
      { head: 'By', width: 90 },
      ...EFFORT,
    ],
    rows: segments.map((segment) => [
      formatDay(segment.workedOn),
      segment.ticket.number,
      segment.description ?? segment.ticket.subject,
      segment.user?.name ?? '',
      ...effortOf([segment]),
    ]),
    total: ['Total', '', '', '', ...effortOf(segments)],
  });
}

/** Made to be handed to the customer: it holds no message, tag or rating. */
export async function customerReport(context: Context, customer: Customer, period: Period): Promise<Buffer> {
  const activity = await activityOf(context, customer.id, period, ROWS);
  const { name: author } = await currentOrganization(context);
  const title = `Support report, ${formatPeriod(period)}`;

  const pdf = createPdf({ title: `${customer.name}: ${title}`, author, createdAt: context.clock.now() });
  drawText(pdf, author, 'accent');
  drawText(pdf, customer.name, 'title');
  drawText(pdf, title, 'quiet');
  drawFacts(pdf, summaryOf(await totalFigures(context, { ...period, customerId: customer.id })));
  await drawContracts(pdf, context, customer.id, period, activity);
  await drawTickets(pdf, activity);
  await drawTime(pdf, activity);
  return finishPdf(pdf, `${customer.name} · ${title}`);
}
