import type { Transaction } from '../../../platform/context.ts';
import type { Invoice, Payment } from '../../../platform/database/generated/client.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input } from '../../../platform/input/define.ts';
import { id, idempotencyKey } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { positiveAmount } from '../money/inputs.ts';
import { toAmount } from '../money/money.ts';
import { allocate, unallocate, type Source } from './allocate.ts';
import { allocations, payments, reversalOfAllocation } from './entities.ts';

const InvoiceType = typeOf(builder, invoices);
const PaymentType = typeOf(builder, payments);

export const share = {
  invoiceId: id,
  amount: positiveAmount.optional().describe('As much as fits by default.'),
};

const AllocationType = declareEntity(builder, allocations, {
  description:
    'Sets a payment or a credit against an invoice. It is undone by a negative one, and never changed.',
  fields: (t) => ({
    amount: t.field({
      type: 'Decimal',
      resolve: async ({ amount, invoiceId }, _, context) =>
        toAmount(amount, (await invoices.require(context, invoiceId)).currency),
    }),
    bookedOn: t.expose('bookedOn', { type: 'Date' }),
    invoice: t.field({
      type: InvoiceType,
      resolve: (row, _, context) => invoices.require(context, row.invoiceId),
    }),
    payment: t.field({
      type: PaymentType,
      nullable: true,
      resolve: (row, _, context) => payments.load(context, row.paymentId),
    }),
    credit: t.field({
      description: 'The credit note, or the invoice with a negative total, that pays in place of a payment.',
      type: InvoiceType,
      nullable: true,
      resolve: (row, _, context) => invoices.load(context, row.creditId),
    }),
    isReversal: t.boolean({ resolve: (row) => row.reversesId !== null }),
    isReversed: t.boolean({
      resolve: async (row, _, context) => (await reversalOfAllocation(context, row.id)) !== null,
    }),
  }),
});

const touching = (invoiceId: string) => ({ OR: [{ invoiceId }, { creditId: invoiceId }] });

const list = declareReads(builder, allocations, {
  filter: { invoiceId: id.describe('On either side: as what is paid, or as the credit.'), paymentId: id },
  where: ({ invoiceId, paymentId }) => ({ paymentId, ...(invoiceId && touching(invoiceId)) }),
});
list.addTo(InvoiceType, 'allocations', {
  description: 'What paid it, or what its credit paid.',
  where: (invoice) => touching(invoice.id),
});
list.addTo(PaymentType, 'allocations', {
  description: 'What it paid.',
  where: (payment) => ({ paymentId: payment.id }),
});

async function sourceOf(
  tx: Transaction,
  paymentId?: string,
  creditId?: string,
): Promise<[Source, Payment | Invoice]> {
  if (paymentId && !creditId) return [{ paymentId }, await payments.require(tx, paymentId, 'paymentId')];
  if (creditId && !paymentId) return [{ creditId }, await invoices.require(tx, creditId, 'creditId')];
  throw invalidField('paymentId', 'Name either a payment or a credit note.');
}

mutation(builder, 'createAllocation', {
  description: 'Pays an invoice from what is left of a payment or a credit note of the same billing account.',
  permission: 'billing:write',
  type: AllocationType,
  args: {
    input: input('CreateAllocationInput', 'An invoice, and either a payment or a credit.', {
      ...share,
      paymentId: id.optional(),
      creditId: id.optional().describe('A credit note, or an invoice with a negative total.'),
      idempotencyKey,
    }),
  },
  resolve: (tx, { input }) =>
    idempotently(tx, { operation: 'createAllocation', entity: allocations, input }, async () => {
      await invoices.require(tx, input.invoiceId, 'invoiceId');
      const [source, { billingAccountId }] = await sourceOf(tx, input.paymentId, input.creditId);
      return allocate(tx, await billingAccounts.lock(tx, billingAccountId), source, input);
    }),
});

mutation(builder, 'reverseAllocation', {
  description:
    'Frees the money of an allocation and reopens its invoice. Returns the reversal, the same one if repeated.',
  permission: 'billing:write',
  type: AllocationType,
  args: { id },
  async resolve(tx, args) {
    const allocation = await allocations.require(tx, args.id);
    if (allocation.reversesId) throw conflict('This is a reversal. Make a new allocation instead.');
    await billingAccounts.lock(tx, (await invoices.require(tx, allocation.invoiceId)).billingAccountId);
    return unallocate(tx, allocation);
  },
});
