import { z } from 'zod';
import type { Where } from '../../../platform/entities/model.ts';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { contracts } from '../contracts/contract.ts';
import { UserType } from '../directory.ts';
import { tickets } from '../tickets/ticket.ts';
import { OUTSIDE_CONTRACT, TO_BILL } from './billed-time.ts';
import { createSegment, deleteSegment, updateSegment } from './change-segment.ts';
import { createSegmentInput, updateSegmentInput } from './inputs.ts';
import { pointsOf, timeSegments } from './segment.ts';

const permission = 'support:write';

const Segment = declareEntity(builder, timeSegments, {
  description: 'Time that one person worked on a ticket.',
  fields: (t) => ({
    ticket: t.field({
      type: typeOf(builder, tickets),
      resolve: (segment, _, context) => tickets.require(context, segment.ticketId),
    }),
    user: t.field({ type: UserType, nullable: true, resolve: (segment) => referenceTo(segment.userId) }),
    minutes: t.exposeInt('minutes'),
    description: t.exposeString('description', { nullable: true }),
    workedOn: t.expose('workedOn', { type: 'Date' }),
    startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true }),
    isChargeable: t.exposeBoolean('isChargeable', { description: 'False when the time is free.' }),
    chargedMinutes: t.exposeInt('chargedMinutes', { description: 'After rounding, and 0 when free.' }),
    minutesPerPoint: t.exposeInt('minutesPerPoint', { description: 'The setting when it was recorded.' }),
    contract: t.field({
      description: 'The contract that paid for it. Null when it is free, or outside any contract.',
      type: typeOf(builder, contracts),
      nullable: true,
      resolve: (segment, _, context) => contracts.load(context, segment.contractId),
    }),
    points: t.field({
      description: 'What it cost that contract.',
      type: 'Decimal',
      resolve: (segment) => pointsOf([segment]),
    }),
    isBilled: t.exposeBoolean('isBilled', { description: 'True once a proforma or an invoice bills it.' }),
  }),
});

const either = (isWanted: boolean | undefined, condition: Where<'TimeSegment'>) =>
  isWanted === undefined ? [] : [isWanted ? condition : { NOT: condition }];

declareReads(builder, timeSegments, {
  filter: {
    ticketId: id,
    userId: id,
    contractId: id,
    customerId: id,
    isChargeable: z.boolean(),
    isOutsideContract: z.boolean().describe('Chargeable, and paid for by no contract.'),
    isToBill: z
      .boolean()
      .describe(
        'Outside any contract and not yet billed, on a ticket that is billable and not marked billed.',
      ),
    from: date.describe('The first day of work to include.'),
    until: date.describe('The last day of work to include.'),
  },
  where: ({ customerId, isOutsideContract, isToBill, from, until, ...equal }) => ({
    ...equal,
    ticket: customerId ? { customerId } : undefined,
    workedOn: { gte: from, lte: until },
    AND: [...either(isOutsideContract, OUTSIDE_CONTRACT), ...either(isToBill, TO_BILL)],
  }),
  alsoSearch: (word) => [{ ticket: word }],
  sort: { WORKED_ON: 'workedOn', MINUTES: 'minutes' },
  defaultSort: { field: 'WORKED_ON', direction: 'DESC' },
});

mutation(builder, 'createTimeSegment', {
  description: "Records time on a ticket, and charges it to the ticket's contract.",
  permission,
  type: Segment,
  args: { input: createSegmentInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createTimeSegment', entity: timeSegments, input }, () =>
      createSegment(tx, input),
    ),
});

mutation(builder, 'updateTimeSegment', {
  description: "Changes a segment, or moves it to another ticket. Someone else's needs `support:manage`.",
  permission,
  type: Segment,
  args: { id, input: updateSegmentInput },
  resolve: (tx, args) => updateSegment(tx, args.id, args.input),
});

mutation(builder, 'deleteTimeSegment', {
  description:
    "Deletes a segment, gives its points back and returns its id. Someone else's needs `support:manage`.",
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteSegment(tx, args.id),
});
