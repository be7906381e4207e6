import { DEFAULT_PAGE_SIZE } from '../../../platform/entities/page.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { pagingArguments } from '../../../platform/graphql/lists.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { currency, id } from '../../../platform/input/fields.ts';
import { checkOrder, day, interval } from '../../../platform/input/periods.ts';
import { today } from '../../../platform/today.ts';
import { customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { ownCurrency } from '../directory.ts';
import { ledgerEntries } from '../ledger/ledger.ts';
import { agedDebtOf, type AgedAmounts, type AgedDebt } from './aged-debt.ts';
import { revenueOf, type Revenue, type RevenueFigures } from './revenue.ts';
import { statementOf, type Statement, type StatementLine } from './statement.ts';

const permission = 'billing:read';
const inCurrency = currency.optional().describe("The organisation's by default. Nothing is converted.");

/** A type whose fields are all amounts, each with its description. */
function amountsType<Name extends string>(
  name: string,
  description: string,
  amounts: Record<Name, string | undefined>,
) {
  return builder.objectRef<Record<Name, string>>(name).implement({
    description,
    permission,
    fields: (t) =>
      Object.fromEntries(
        (Object.keys(amounts) as Name[]).map((key) => [
          key,
          t.field({ type: 'Decimal', description: amounts[key], resolve: (row) => row[key] }),
        ]),
      ),
  });
}

const Aged = amountsType<keyof AgedAmounts>(
  'AgedAmounts',
  'What is open today, by the days since it was due.',
  {
    notDue: 'Due today or later.',
    upTo30Days: '1 to 30 days late.',
    upTo60Days: '31 to 60 days late.',
    upTo90Days: '61 to 90 days late.',
    over90Days: 'More than 90 days late.',
    overdue: 'All that is late.',
    credit: 'Payments and credit notes that are not set against an invoice. It is negative.',
    balance: 'All of it together.',
  },
);

const Debtor = builder.objectRef<AgedDebt['customers'][number]>('CustomerDebt').implement({
  description: "One customer's line in the aged-debt report.",
  permission,
  fields: (t) => ({
    customer: customerField(t),
    amounts: t.expose('amounts', { type: Aged }),
  }),
});

query(builder, 'agedDebt', {
  description: 'What customers owe today, by how late it is.',
  permission,
  type: builder.objectRef<AgedDebt>('AgedDebt').implement({
    description: 'The aged-debt report, in one currency.',
    permission,
    fields: (t) => ({
      currency: t.exposeString('currency'),
      totals: t.expose('totals', { type: Aged, description: 'Of all customers, on every page.' }),
      totalCount: t.exposeInt('customerCount', {
        description: 'How many customers there are, on all pages.',
      }),
      nodes: t.expose('customers', {
        type: [Debtor],
        description: 'A page of them, largest overdue amount first.',
      }),
    }),
  }),
  args: { currency: inCurrency, first: pagingArguments.first, offset: pagingArguments.offset },
  resolve: async (context, args) =>
    agedDebtOf(
      context,
      args.currency ?? (await ownCurrency(context)),
      args.first ?? DEFAULT_PAGE_SIZE,
      args.offset ?? 0,
    ),
});

const Line = builder.objectRef<StatementLine>('StatementLine').implement({
  description: 'A ledger entry, with what the customer owed after it.',
  permission,
  fields: (t) => ({
    entry: t.expose('entry', { type: typeOf(builder, ledgerEntries) }),
    balance: t.expose('balance', { type: 'Decimal' }),
  }),
});

query(builder, 'customerStatement', {
  description: "A customer's invoices, credit notes and payments, with a running balance.",
  permission,
  type: builder.objectRef<Statement>('CustomerStatement').implement({
    description: 'A statement of account, in one currency.',
    permission,
    fields: (t) => ({
      currency: t.exposeString('currency'),
      openingBalance: t.expose('openingBalance', { type: 'Decimal' }),
      closingBalance: t.expose('closingBalance', { type: 'Decimal' }),
      lines: t.expose('lines', { type: [Line], description: 'Oldest first.' }),
    }),
  }),
  args: {
    customerId: id,
    billingAccountId: id.optional().describe("Only this one of the customer's accounts."),
    currency: inCurrency,
    from: day.optional(),
    to: day.optional().describe('The last day, included.'),
  },
  resolve: statementOf,
});

const Figures = amountsType<keyof RevenueFigures>(
  'RevenueFigures',
  'Sales less credit notes, before VAT, by their day of issue.',
  {
    net: 'The three types together.',
    initial: undefined,
    recurring: undefined,
    consumption: undefined,
    received: 'Payments less reversals, VAT included.',
  },
);

const Step = builder.objectRef<Revenue['history'][number]>('RevenueStep').implement({
  description: 'The revenue of one day, week, month or year.',
  permission,
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date' }),
    figures: t.expose('figures', { type: Figures }),
  }),
});

query(builder, 'revenue', {
  description: 'What was invoiced and received over time.',
  permission,
  type: builder.objectRef<Revenue>('Revenue').implement({
    description: 'The revenue of a period, in one currency.',
    permission,
    fields: (t) => ({
      currency: t.exposeString('currency'),
      totals: t.expose('totals', { type: Figures }),
      history: t.expose('history', { type: [Step] }),
    }),
  }),
  args: {
    currency: inCurrency,
    from: day.optional().describe('By default, so that the period has twelve months.'),
    to: day.optional().describe('The last day, included. Today by default.'),
    interval: interval.optional().describe('MONTH by default.'),
  },
  async resolve(context, args) {
    const to = args.to ?? (await today(context));
    const from = args.from ?? new Date(Date.UTC(to.getUTCFullYear(), to.getUTCMonth() - 11));
    checkOrder({ from, to });
    return revenueOf(
      context,
      args.currency ?? (await ownCurrency(context)),
      { from, to },
      args.interval ?? 'MONTH',
    );
  },
});

query(builder, 'billingCurrencies', {
  description: "The organisation's currency, and then the others that its billing accounts are in.",
  permission,
  type: ['String'],
  async resolve(context) {
    const used = await context.db.billingAccount.groupBy({ by: ['currency'], orderBy: { currency: 'asc' } });
    return [...new Set([await ownCurrency(context), ...used.map((account) => account.currency)])];
  },
});
