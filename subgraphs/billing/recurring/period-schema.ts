import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { blankable, id, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { proformaLines } from '../proforma-lines/line.ts';
import { sales } from '../sales/sale.ts';
import { billedPeriods, recurringCharges } from './charge.ts';
import { creditUnusedDays, refundableOf, saleOfPeriod, unusedDaysOf } from './refund.ts';

declareEntity(builder, billedPeriods, {
  description: 'The days of a recurring charge that one line bills. No two share a day.',
  fields: (t) => ({
    recurringCharge: t.field({
      type: typeOf(builder, recurringCharges),
      resolve: (period, _, context) => recurringCharges.require(context, period.recurringChargeId),
    }),
    startsOn: t.expose('startsOn', { type: 'Date' }),
    endsOn: t.expose('endsOn', { type: 'Date' }),
    line: t.field({
      type: typeOf(builder, proformaLines),
      resolve: (period, _, context) => proformaLines.require(context, period.lineId),
    }),
    sale: t.field({
      type: typeOf(builder, sales),
      nullable: true,
      description: 'Null until its proforma is issued.',
      resolve: (period, _, context) => saleOfPeriod(context, period),
    }),
    unusedDays: t.int({
      description: 'Billed days on which the charge has since been suspended or ended.',
      resolve: (period, _, context) => unusedDaysOf(context, period),
    }),
    refundable: t.field({
      type: 'Decimal',
      nullable: true,
      description: 'What `creditUnusedDays` would give back, before VAT. Null if nothing.',
      resolve: (period, _, context) => refundableOf(context, period),
    }),
  }),
});

declareReads(builder, billedPeriods, {
  filter: { recurringChargeId: id },
  sort: { STARTS_ON: 'startsOn' },
  defaultSort: { field: 'STARTS_ON', direction: 'DESC' },
});

mutation(builder, 'creditUnusedDays', {
  description: "Issues a credit note for a billed period's unused days, pro rata.",
  permission: 'billing:write',
  type: typeOf(builder, invoices),
  args: { billedPeriodId: id, reason: blankable(text(2000)) },
  resolve: (tx, args) => creditUnusedDays(tx, args.billedPeriodId, args.reason),
});
