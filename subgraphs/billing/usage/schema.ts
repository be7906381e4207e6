import { z } from 'zod';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input, updateInput } from '../../../platform/input/define.ts';
import { blankable, date, id, idempotencyKey, line } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';
import { builder } from '../builder.ts';
import { billableTypeFields } from '../catalogue/billable-schema.ts';
import { billableFields } from '../catalogue/billable.ts';
import { proformaLines } from '../proforma-lines/line.ts';
import { deleteUsage, recordUsage, updateUsage, usageRecords } from './usage-record.ts';

const permission = 'billing:write';

const Usage = declareEntity(builder, usageRecords, {
  description:
    'Something that an account used on a day. A billing run adds such records up into consumption lines.',
  fields: (t) => ({
    ...billableTypeFields(t),
    usedOn: t.expose('usedOn', { type: 'Date' }),
    meter: t.exposeString('meter', {
      nullable: true,
      description: 'What it was measured on, such as a phone line.',
    }),
    line: t.field({
      type: typeOf(builder, proformaLines),
      nullable: true,
      description: 'The line that bills it. Null until then.',
      resolve: (record, _, context) => proformaLines.load(context, record.lineId),
    }),
  }),
});

declareReads(builder, usageRecords, {
  filter: {
    billingAccountId: id,
    customerId: id,
    itemId: id,
    proformaLineId: id,
    meter: line(200),
    isBilled: z.boolean(),
    from: date,
    until: date,
  },
  where: ({ customerId, proformaLineId, isBilled, from, until, ...equal }) => ({
    ...equal,
    ...(customerId && { billingAccount: { customerId } }),
    AND: [{ lineId: proformaLineId }, { lineId: isSet(isBilled) }],
    usedOn: { gte: from, lte: until },
  }),
  alsoSearch: (word) => [{ billingAccount: word }],
  sort: { USED_ON: 'usedOn' },
  defaultSort: { field: 'USED_ON', direction: 'DESC' },
});

const fields = {
  ...billableFields,
  usedOn: day.optional().describe('Today by default.'),
  meter: blankable(line(200)).describe('Each meter, such as a phone line, gets lines of its own.'),
};

mutation(builder, 'createUsageRecord', {
  description: 'Records usage, to be billed by the next billing run.',
  permission,
  type: Usage,
  args: {
    input: input(
      'CreateUsageRecordInput',
      'New usage. Name a catalogue item, or give a description and a price.',
      { billingAccountId: id, ...fields, idempotencyKey },
    ),
  },
  resolve(tx, { input }) {
    const { billingAccountId, idempotencyKey, ...values } = input;
    return idempotently(tx, { operation: 'createUsageRecord', entity: usageRecords, input }, () =>
      recordUsage(tx, billingAccountId, values),
    );
  },
});

mutation(builder, 'updateUsageRecord', {
  description: 'Changes usage that is not yet billed.',
  permission,
  type: Usage,
  args: { id, input: updateInput('UpdateUsageRecordInput', fields) },
  resolve: (tx, args) => updateUsage(tx, args.id, args.input),
});

mutation(builder, 'deleteUsageRecord', {
  description: 'Deletes usage that is not yet billed, and returns its id.',
  permission,
  type: 'ID',
  args: { id },
  resolve: (tx, args) => deleteUsage(tx, args.id),
});
