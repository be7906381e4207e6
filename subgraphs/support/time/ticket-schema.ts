import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { loadMany } from '../../../platform/loader.ts';
import { builder } from '../builder.ts';
import { tickets } from '../tickets/ticket.ts';
import { amendTime } from './amend-time.ts';
import { amendmentInput, invoicingTicketInput } from './inputs.ts';
import { createInvoicingTicket } from './invoicing-ticket.ts';
import { pointsOf, timeSegments } from './segment.ts';

const Ticket = typeOf(builder, tickets);

const segmentsOf = loadMany(
  ({ db }, ids) =>
    db.timeSegment.findMany({
      where: { ticketId: { in: ids } },
      orderBy: [{ workedOn: 'asc' }, { id: 'asc' }],
    }),
  (segment) => segment.ticketId,
);

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

builder.objectFields(Ticket, (t) => ({
  timeSegments: t.field({
    description: 'The time worked on it, oldest first.',
    type: [typeOf(builder, timeSegments)],
    resolve: ({ id }, _, context) => segmentsOf(context, id),
  }),
  minutes: t.int({
    description: 'All the time worked on it, before rounding.',
    resolve: async ({ id }, _, context) => sum((await segmentsOf(context, id)).map(({ minutes }) => minutes)),
  }),
  minutesOutsideContract: t.int({
    description: 'The chargeable time that no contract paid for, after rounding.',
    resolve: async ({ id }, _, context) =>
      sum(
        (await segmentsOf(context, id)).map((segment) => (segment.contractId ? 0 : segment.chargedMinutes)),
      ),
  }),
  points: t.field({
    description: 'What its time cost the contract.',
    type: 'Decimal',
    resolve: async ({ id }, _, context) => pointsOf(await segmentsOf(context, id)),
  }),
  isInvoicing: t.exposeBoolean('isInvoicing', { description: 'It was created closed, only to record time.' }),
}));

mutation(builder, 'amendTicketTime', {
  description: 'Adds minutes to a ticket as a new segment, or takes them from its latest segments.',
  permission: 'support:write',
  type: Ticket,
  args: { input: amendmentInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'amendTicketTime', entity: tickets, input }, () => amendTime(tx, input)),
});

mutation(builder, 'createInvoicingTicket', {
  description:
    'Records time in a ticket that is already closed. With no contract to pay, the ticket is billable.',
  permission: 'support:write',
  type: Ticket,
  args: { input: invoicingTicketInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createInvoicingTicket', entity: tickets, input }, () =>
      createInvoicingTicket(tx, input),
    ),
});
