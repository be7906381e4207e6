import type { PointsEntryKind } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { date, id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { UserType } from '../directory.ts';
import { tickets } from '../tickets/ticket.ts';
import { topUpContract } from './change-contract.ts';
import { contracts } from './contract.ts';
import { topUpInput } from './inputs.ts';
import { dailySummaries, pointsEntries } from './ledger.ts';

const Contract = typeOf(builder, contracts);

const kind = enumeration<PointsEntryKind>('PointsEntryKind', "Why a contract's balance changed.", {
  INITIAL: 'The points that it started with.',
  TOP_UP: 'Points added by hand.',
  ADJUSTMENT:
    'Points taken away by hand, a correction of the initial points, or an overdraft that was billed.',
  RENEWAL: 'An automatic renewal.',
  USAGE: 'Time that was charged, or given back.',
});

const Entry = declareEntity(builder, pointsEntries, {
  description: "One line of a contract's ledger. It never changes.",
  fields: (t) => ({
    contract: t.field({
      type: Contract,
      resolve: (entry, _, context) => contracts.require(context, entry.contractId),
    }),
    position: t.exposeInt('position', { description: 'Counts from 1 within the contract, without gaps.' }),
    kind: t.expose('kind', { type: enumType(builder, kind) }),
    points: t.field({
      description: 'Negative when points are used or taken away.',
      type: 'Decimal',
      resolve: (entry) => entry.points.toFixed(),
    }),
    balance: t.field({
      description: 'What was left after this entry.',
      type: 'Decimal',
      resolve: (entry) => entry.balance.toFixed(),
    }),
    minutes: t.exposeInt('minutes', { nullable: true, description: 'Negative when time is given back.' }),
    minutesPerPoint: t.exposeInt('minutesPerPoint', {
      description: 'The point value at which `minutes` were charged.',
      nullable: true,
    }),
    note: t.exposeString('note', { nullable: true }),
    ticket: t.field({
      type: typeOf(builder, tickets),
      nullable: true,
      resolve: (entry, _, context) => tickets.load(context, entry.ticketId),
    }),
    ticketNumber: t.exposeString('ticketNumber', {
      nullable: true,
      description: 'Still known once the ticket is deleted.',
    }),
    author: t.field({ type: UserType, nullable: true, resolve: (entry) => referenceTo(entry.authorId) }),
  }),
});

declareReads(builder, pointsEntries, {
  filter: { contractId: id, ticketId: id, kind },
  sort: { POSITION: 'position' },
}).addTo(Contract, 'entries', {
  description: 'Its ledger.',
  where: (contract) => ({ contractId: contract.id }),
});

mutation(builder, 'topUpSupportContract', {
  description: 'Adds points to a contract, or takes some away, and returns the entry.',
  permission: 'support:manage',
  type: Entry,
  args: { input: topUpInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'topUpSupportContract', entity: pointsEntries, input }, () =>
      topUpContract(tx, input),
    ),
});

declareEntity(builder, dailySummaries, {
  description: "What was booked on one contract on one day of the organisation's calendar.",
  fields(t) {
    const points = (column: 'usedPoints' | 'addedPoints' | 'remainingPoints', description: string) =>
      t.field({ description, type: 'Decimal', resolve: (summary) => summary[column].toFixed() });
    return {
      day: t.expose('day', { type: 'Date' }),
      contract: t.field({
        type: Contract,
        resolve: (summary, _, context) => contracts.require(context, summary.contractId),
      }),
      minutes: t.exposeInt('minutes', { description: 'Charged, less those given back.' }),
      usedPoints: points('usedPoints', 'What those minutes cost.'),
      addedPoints: points('addedPoints', 'Initial points, top-ups, adjustments and renewals.'),
      remainingPoints: points('remainingPoints', "The balance after the day's last entry."),
    };
  },
});

declareReads(builder, dailySummaries, {
  filter: {
    contractId: id,
    customerId: id.describe("The contract's owner."),
    from: date.describe('The first day to include.'),
    until: date.describe('The last day to include.'),
  },
  where: ({ contractId, customerId, from, until }) => ({
    contractId,
    contract: customerId ? { customerId } : undefined,
    day: { gte: from, lte: until },
  }),
  sort: { DAY: 'day' },
  defaultSort: { field: 'DAY', direction: 'DESC' },
});
