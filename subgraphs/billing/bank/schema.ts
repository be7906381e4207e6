import { z } from 'zod';
import type { BankTransactionStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { date, id, line } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { paymentAttempts } from '../collections/attempt.ts';
import { invoices } from '../invoices/invoice.ts';
import { toPrice } from '../money/money.ts';
import { payments } from '../payments/entities.ts';
import { bankEntries, bankTransactions } from './entities.ts';
import { ignoreTransaction, matchByHand, reopenTransaction, suggestionsFor } from './reconcile.ts';

const permission = 'billing:write';

const status = enumeration<BankTransactionStatus>(
  'BankTransactionStatus',
  'Whether a bank transaction is accounted for.',
  {
    NEW: 'Just imported, and about to be matched.',
    UNMATCHED: 'It waits for staff.',
    MATCHED: undefined,
    IGNORED: 'It has nothing to do with invoices.',
  },
);

const days = {
  bookedFrom: date.describe('On or after this date.'),
  bookedUntil: date.describe('On or before this date.'),
};

const Entry = declareEntity(builder, bankEntries, {
  description: 'A line of an imported bank statement. Money in is positive.',
  fields: (t) => ({
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toPrice(amount, currency) }),
    currency: t.exposeString('currency'),
    bookedOn: t.expose('bookedOn', { type: 'Date' }),
    account: t.exposeString('account', {
      description: "Your IBAN, or the bank's own number for the account.",
    }),
    statementId: t.exposeString('statementId', {
      nullable: true,
      description: "The bank's name for the statement.",
    }),
    bankReference: t.exposeString('bankReference', { nullable: true }),
    description: t.exposeString('description', { nullable: true }),
  }),
});

declareReads(builder, bankEntries, {
  filter: { account: line(100), ...days },
  where: ({ account, bookedFrom, bookedUntil }) => ({
    account,
    bookedOn: { gte: bookedFrom, lte: bookedUntil },
  }),
  sort: { BOOKED_ON: 'bookedOn' },
});

const Movement = declareEntity(builder, bankTransactions, {
  description: 'One payment in a bank entry, which may hold a whole batch. Money in is positive.',
  fields: (t) => ({
    status: t.expose('status', { type: enumType(builder, status) }),
    amount: t.field({ type: 'Decimal', resolve: ({ amount, currency }) => toPrice(amount, currency) }),
    currency: t.exposeString('currency'),
    bookedOn: t.expose('bookedOn', { type: 'Date' }),
    counterpartyName: t.exposeString('counterpartyName', { nullable: true }),
    counterpartyIban: t.exposeString('counterpartyIban', { nullable: true }),
    remittance: t.exposeString('remittance', {
      nullable: true,
      description: 'The reference or text that came with it.',
    }),
    endToEndId: t.exposeString('endToEndId', { nullable: true }),
    reasonCode: t.exposeString('reasonCode', { nullable: true, description: 'Set on a return.' }),
    entry: t.field({ type: Entry, resolve: (row, _, context) => bankEntries.require(context, row.entryId) }),
    payment: t.field({
      type: typeOf(builder, payments),
      nullable: true,
      resolve: (row, _, context) => payments.load(context, row.paymentId),
    }),
    paymentAttempt: t.field({
      type: typeOf(builder, paymentAttempts),
      nullable: true,
      resolve: (row, _, context) => paymentAttempts.load(context, row.attemptId),
    }),
    suggestions: t.field({
      description: 'While it is unmatched, the open invoices that it may pay, likeliest first.',
      type: [typeOf(builder, invoices)],
      resolve: (row, _, context) => suggestionsFor(context, row),
    }),
  }),
});

declareReads(builder, bankTransactions, {
  filter: { status, entryId: id, paymentId: id, isCredit: z.boolean(), ...days },
  where: ({ isCredit, bookedFrom, bookedUntil, ...equal }) => ({
    ...equal,
    bookedOn: { gte: bookedFrom, lte: bookedUntil },
    ...(isCredit !== undefined && { amount: isCredit ? { gt: 0 } : { lte: 0 } }),
  }),
  sort: { BOOKED_ON: 'bookedOn', AMOUNT: 'amount' },
  defaultSort: { field: 'BOOKED_ON', direction: 'DESC' },
}).addTo(Entry, 'transactions', {
  description: 'They add up to the entry.',
  where: (entry) => ({ entryId: entry.id }),
});

mutation(builder, 'matchBankTransaction', {
  description: 'Books money that came in as a payment, or links it to one that is recorded already.',
  permission,
  type: Movement,
  args: {
    id,
    input: input('MatchBankTransactionInput', 'What the money is for. Give one.', {
      invoiceId: id.optional(),
      billingAccountId: id.optional().describe('Pays the invoices that are due first.'),
      paymentId: id.optional().describe('Of the same amount. Nothing new is booked.'),
    }),
  },
  async resolve(tx, { id, input }) {
    await invoices.requireIfGiven(tx, input.invoiceId, 'invoiceId');
    await billingAccounts.requireIfGiven(tx, input.billingAccountId, 'billingAccountId');
    await payments.requireIfGiven(tx, input.paymentId, 'paymentId');
    return matchByHand(tx, id, input);
  },
});

mutation(builder, 'ignoreBankTransaction', {
  description: 'Takes a transaction that has nothing to do with invoices off the list of unmatched ones.',
  permission,
  type: Movement,
  args: { id },
  resolve: (tx, args) => ignoreTransaction(tx, args.id),
});

mutation(builder, 'reopenBankTransaction', {
  description: 'Makes a transaction unmatched again, and reverses the payment that matching it made.',
  permission,
  type: Movement,
  args: { id },
  resolve: (tx, args) => reopenTransaction(tx, args.id),
});
