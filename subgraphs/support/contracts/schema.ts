import { z } from 'zod';
import type { SupportContract } from '../../../platform/database/generated/client.ts';
import { exact, type Figure } from '../../../platform/decimal.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { declareReferenceTable } from '../../../platform/graphql/reference-table.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { blankable, id, line, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { CustomerType } from '../directory.ts';
import { tickets } from '../tickets/ticket.ts';
import { today } from '../../../platform/today.ts';
import { isLow } from './alert.ts';
import { createContract, deleteContract, updateContract } from './change-contract.ts';
import {
  contracts,
  contractTypes,
  havingStatus,
  statusOn,
  usableBy,
  type ContractStatus,
} from './contract.ts';
import { createContractInput, updateContractInput } from './inputs.ts';

const permission = 'support:manage';

const status = enumeration<ContractStatus>(
  'SupportContractStatus',
  "Where today, in the organisation's time zone, lies in a contract's term.",
  { UPCOMING: undefined, ACTIVE: undefined, EXPIRED: undefined },
);

const ContractType = declareReferenceTable(builder, contractTypes, {
  description: 'A kind of contract that the organisation sells.',
  writePermission: permission,
  input: { name: line(100), description: blankable(text(1000)) },
  list: { sort: { NAME: 'searchText' }, defaultSort: { field: 'NAME', direction: 'ASC' } },
  fields: (t) => ({
    name: t.exposeString('name'),
    description: t.exposeString('description', { nullable: true }),
  }),
}).type;

const Contract = declareEntity(builder, contracts, {
  description: 'Prepaid points, which the time on tickets uses up.',
  fields(t) {
    const points = (description: string, read: (contract: SupportContract) => Figure) =>
      t.field({ description, type: 'Decimal', resolve: (contract) => exact(read(contract)).toFixed() });
    const optionalPoints = (description: string, column: 'alertPoints' | 'renewalPoints') =>
      t.field({ description, type: 'Decimal', nullable: true, resolve: (row) => row[column]?.toFixed() });
    const date = { type: 'Date', nullable: true } as const;
    const instant = { type: 'DateTime', nullable: true } as const;

    return {
      name: t.exposeString('name'),
      customer: t.field({
        description: 'Its owner.',
        type: CustomerType,
        nullable: true,
        resolve: (contract) => referenceTo(contract.customerId),
      }),
      type: t.field({
        type: ContractType,
        nullable: true,
        resolve: (contract, _, context) => contractTypes.load(context, contract.typeId),
      }),
      status: t.field({
        type: enumType(builder, status),
        resolve: async (contract, _, context) => statusOn(await today(context), contract),
      }),
      signedOn: t.expose('signedOn', date),
      startsOn: t.expose('startsOn', { ...date, description: 'The first day that it covers.' }),
      endsOn: t.expose('endsOn', { ...date, description: 'The last day that it covers.' }),

      remainingPoints: points(
        'The sum of its entries. Negative when overdrawn.',
        (row) => row.remainingPoints,
      ),
      overdrawnPoints: points('How far the balance is below zero, or 0.', ({ remainingPoints }) =>
        remainingPoints.lt(0) ? remainingPoints.neg() : '0',
      ),
      isOverdrawn: t.boolean({ resolve: (contract) => contract.remainingPoints.lt(0) }),
      totalPoints: points('Initial points, top-ups, adjustments and renewals.', (row) => row.totalPoints),
      usedPoints: points('What time has cost.', (row) =>
        exact(row.totalPoints).minus(exact(row.remainingPoints)),
      ),
      initialPoints: points('What it started with, after any correction.', (row) => row.initialPoints),
      originalPoints: points('The initial points as they were first entered.', (row) => row.originalPoints),

      alertPoints: optionalPoints('An alert goes out once the balance is this or less.', 'alertPoints'),
      alertAddresses: t.exposeStringList('alertAddresses'),
      isLow: t.boolean({ description: 'The balance is `alertPoints` or less.', resolve: isLow }),
      lastAlertedAt: t.expose('lastAlertedAt', instant),

      renewalPoints: optionalPoints(
        'Added when work uses up the balance, and at each new term.',
        'renewalPoints',
      ),
      renewalMonths: t.exposeInt('renewalMonths', {
        nullable: true,
        description: 'By how much the term is extended after `endsOn`.',
      }),
      lastRenewedAt: t.expose('lastRenewedAt', instant),
      pointsAddedSinceRenewal: points(
        'Top-ups since the last renewal, or since the start.',
        (row) => row.pointsAddedSinceRenewal,
      ),
    };
  },
});

const list = declareReads(builder, contracts, {
  filter: {
    customerId: id.describe('The owner.'),
    usableByCustomerId: id.describe('Owned by this customer, or shared with them.'),
    typeId: id,
    status,
    isOverdrawn: z.boolean(),
    isLow: z.boolean(),
  },
  async where({ usableByCustomerId, status: wanted, isOverdrawn, isLow: wantsLow, ...equal }, context) {
    const conditions: Where<'SupportContract'>[] = [equal];
    const either = (isWanted: boolean, condition: Where<'SupportContract'>) =>
      conditions.push(isWanted ? condition : { NOT: condition });
    const { remainingPoints } = context.db.supportContract.fields;

    if (usableByCustomerId) conditions.push(usableBy(usableByCustomerId));
    if (wanted) conditions.push(havingStatus(await today(context), wanted));
    if (isOverdrawn !== undefined) either(isOverdrawn, { remainingPoints: { lt: 0 } });
    if (wantsLow !== undefined) either(wantsLow, { alertPoints: { not: null, gte: remainingPoints } });
    return { AND: conditions };
  },
  alsoSearch: (word) => [{ customer: word }],
  sort: { NAME: 'searchText' },
});

list.addTo(CustomerType, 'supportContracts', {
  description: 'The contracts that the customer owns, and those shared with them.',
  nullable: true,
  where: (customer) => usableBy(customer.id),
});

builder.objectField(typeOf(builder, tickets), 'contract', (t) =>
  t.field({
    description: "The contract that pays for the ticket's time.",
    type: Contract,
    nullable: true,
    resolve: (ticket, _, context) => contracts.load(context, ticket.contractId),
  }),
);

mutation(builder, 'createSupportContract', {
  description: 'Adds a contract, and books its initial points.',
  permission,
  type: Contract,
  args: { input: createContractInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createSupportContract', entity: contracts, input }, () =>
      createContract(tx, input),
    ),
});

mutation(builder, 'updateSupportContract', {
  description: 'Changes a contract. Time that it has paid for stays on it.',
  permission,
  type: Contract,
  args: { id, input: updateContractInput },
  resolve: (tx, args) => updateContract(tx, args.id, args.input),
});

mutation(builder, 'deleteSupportContract', {
  description: 'Deletes a contract that was never used or renewed, and returns its id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteContract(tx, args.id),
});
