import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { id } from '../../../platform/input/fields.ts';
import { today } from '../../../platform/today.ts';
import { builder } from '../builder.ts';
import { billableTypeFields } from '../catalogue/billable-schema.ts';
import { MoneyType } from '../ledger/schema.ts';
import { unbilledStretches, type OpenDays } from './calendar.ts';
import {
  createCharge,
  deleteCharge,
  endCharge,
  resumeCharge,
  suspendCharge,
  updateCharge,
} from './change-charge.ts';
import { billedDaysOf, planOfCharge, recurringCharges, suspensionsOf } from './charge.ts';
import {
  chargeDay,
  chargeStatus,
  createChargeInput,
  frequency,
  timing,
  updateChargeInput,
} from './inputs.ts';
import { monthlyAmountOf, recurringRevenue } from './revenue.ts';
import { chargeStatusOn, havingChargeStatus } from './status.ts';

const permission = 'billing:write';

const Suspension = builder.objectRef<OpenDays>('RecurringChargeSuspension').implement({
  description: 'Days on which a recurring charge costs nothing.',
  permission: 'billing:read',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date' }),
    endsOn: t.expose('endsOn', {
      type: 'Date',
      nullable: true,
      description: 'Its last day. Null until the charge is resumed.',
    }),
  }),
});

const Charge = declareEntity(builder, recurringCharges, {
  description: 'Something that an account is billed for every week, month, quarter, half-year or year.',
  fields: (t) => ({
    ...billableTypeFields(t),
    discountPercent: t.field({ type: 'Decimal', resolve: (charge) => charge.discountPercent.toFixed() }),
    frequency: t.expose('frequency', { type: enumType(builder, frequency) }),
    timing: t.expose('timing', { type: enumType(builder, timing) }),
    startsOn: t.expose('startsOn', { type: 'Date' }),
    billingDay: t.exposeInt('billingDay', {
      nullable: true,
      description: "Of the month, or of the week with Monday as 1. Null is the start's.",
    }),
    endsOn: t.expose('endsOn', {
      type: 'Date',
      nullable: true,
      description: 'The last day that is charged.',
    }),
    suspensions: t.field({
      type: [Suspension],
      description: 'Oldest first.',
      resolve: ({ id }, _, context) => suspensionsOf(context, id),
    }),
    status: t.field({
      type: enumType(builder, chargeStatus),
      resolve: async (charge, _, context) =>
        chargeStatusOn(...(await Promise.all([today(context), planOfCharge(context, charge)]))),
    }),
    monthlyAmount: t.field({
      type: 'Decimal',
      nullable: true,
      description:
        'A twelfth of what a year costs before VAT, counting 52 weeks. Null if its item has no price in the currency.',
      resolve: (charge, _, context) => monthlyAmountOf(context, charge),
    }),
    billedUntil: t.field({
      type: 'Date',
      nullable: true,
      description: 'The last day that is on a proforma or an invoice.',
      resolve: async ({ id }, _, context) => (await billedDaysOf(context, id)).at(-1)?.endsOn,
    }),
    nextBillingOn: t.field({
      type: 'Date',
      nullable: true,
      description: 'The first date up to which a billing run would bill it. Null if nothing is left to bill.',
      async resolve(charge, _, context) {
        const [plan, billed] = await Promise.all([
          planOfCharge(context, charge),
          billedDaysOf(context, charge.id),
        ]);
        return unbilledStretches(plan, billed).next().value?.billsOn;
      },
    }),
  }),
});

declareReads(builder, recurringCharges, {
  filter: { billingAccountId: id, customerId: id, itemId: id, frequency, status: chargeStatus },
  where: async ({ customerId, status, ...equal }, context) => ({
    ...equal,
    ...(customerId && { billingAccount: { customerId } }),
    ...(status && havingChargeStatus(await today(context), status)),
  }),
  alsoSearch: (word) => [{ billingAccount: word }],
  sort: { STARTS_ON: 'startsOn', DESCRIPTION: 'searchText' },
});

query(builder, 'recurringRevenue', {
  description: 'The monthly amounts of the recurring charges that run today, added up for each currency.',
  permission: 'billing:read',
  type: [MoneyType] as [typeof MoneyType],
  resolve: recurringRevenue,
});

mutation(builder, 'createRecurringCharge', {
  description: 'Adds a recurring charge to an account. A billing run bills it.',
  permission,
  type: Charge,
  args: { input: createChargeInput },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createRecurringCharge', entity: recurringCharges, input }, () =>
      createCharge(tx, input),
    ),
});

mutation(builder, 'updateRecurringCharge', {
  description: 'Changes a recurring charge for every day that is not yet billed.',
  permission,
  type: Charge,
  args: { id, input: updateChargeInput },
  resolve: (tx, args) => updateCharge(tx, args.id, args.input),
});

mutation(builder, 'suspendRecurringCharge', {
  description:
    'Stops charging until it is resumed. Days that are already billed stay so until they are credited.',
  permission,
  type: Charge,
  args: { id, from: chargeDay.optional().describe('The first free day; today by default.') },
  resolve: (tx, args) => suspendCharge(tx, args.id, args.from),
});

mutation(builder, 'resumeRecurringCharge', {
  description: 'Charges again, on the same billing days as before.',
  permission,
  type: Charge,
  args: { id, from: chargeDay.optional().describe('The first day that is charged; today by default.') },
  resolve: (tx, args) => resumeCharge(tx, args.id, args.from),
});

mutation(builder, 'endRecurringCharge', {
  description:
    'Gives a recurring charge its last day. Days that are already billed stay so until they are credited.',
  permission,
  type: Charge,
  args: { id, endsOn: chargeDay.optional().describe('Today by default.') },
  resolve: (tx, args) => endCharge(tx, args.id, args.endsOn),
});

mutation(builder, 'deleteRecurringCharge', {
  description: 'Deletes a recurring charge that was never billed, and returns its id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteCharge(tx, args.id),
});
