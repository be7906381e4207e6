import { DEFAULT_PAGE_SIZE } from '../../../platform/entities/page.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { pagingArguments } from '../../../platform/graphql/lists.ts';
import { query } from '../../../platform/graphql/operations.ts';
import { billingAccounts } from '../accounts/account.ts';
import { customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { MoneyType } from '../ledger/schema.ts';
import { saleType } from '../money/inputs.ts';
import { toPrice } from '../money/money.ts';
import { TotalsType } from '../money/schema.ts';
import { lineNet } from '../money/totals.ts';
import { runInput } from './inputs.ts';
import type { PlannedLine } from './planned-line.ts';
import {
  MAX_PREVIEWED_PROBLEMS,
  previewRun,
  type PreviewedAccount,
  type RunPreview,
  type RunProblem,
} from './preview.ts';
import { checkRunRequest } from './run.ts';

const permission = 'billing:read';
const Account = typeOf(builder, billingAccounts);

const Line = builder.objectRef<PlannedLine['line'] & { currency: string }>('BillingPreviewLine').implement({
  description: 'A line that a billing run would write.',
  permission,
  fields: (t) => ({
    type: t.expose('type', { type: enumType(builder, saleType) }),
    description: t.exposeString('description'),
    label: t.exposeString('label', { nullable: true }),
    meter: t.exposeString('meter', { nullable: true }),
    periodStart: t.expose('periodStart', { type: 'Date', nullable: true }),
    periodEnd: t.expose('periodEnd', { type: 'Date', nullable: true }),
    quantity: t.expose('quantity', { type: 'Decimal' }),
    unitPrice: t.field({ type: 'Decimal', resolve: (line) => toPrice(line.unitPrice, line.currency) }),
    baseQuantity: t.expose('baseQuantity', {
      type: 'Decimal',
      description: 'How many units the price is for.',
    }),
    net: t.field({ type: 'Decimal', resolve: (line) => lineNet(line, line.currency) }),
  }),
});

const Previewed = builder.objectRef<PreviewedAccount>('BillingPreviewAccount').implement({
  description: 'What a billing run would bill one account.',
  permission,
  fields: (t) => ({
    billingAccount: t.field({ type: Account, resolve: ({ account }) => account }),
    lines: t.field({
      type: [Line],
      resolve: ({ account: { currency }, lines }) => lines.map(({ line }) => ({ ...line, currency })),
    }),
    totals: t.expose('totals', { type: TotalsType }),
  }),
});

const Problem = builder.objectRef<RunProblem>('BillingPreviewProblem').implement({
  description: 'Something that is due, and that a billing run could not bill.',
  permission,
  fields: (t) => ({
    customer: customerField(t),
    billingAccount: t.field({ type: Account, nullable: true, resolve: ({ account }) => account }),
    message: t.exposeString('message'),
  }),
});

const Preview = builder.objectRef<RunPreview>('BillingPreview').implement({
  description: 'What a billing run would do now.',
  permission,
  fields: (t) => ({
    upTo: t.expose('upTo', { type: 'Date' }),
    totalCount: t.exposeInt('accountCount', {
      description: 'How many accounts would be billed, on all pages.',
    }),
    lineCount: t.exposeInt('lineCount'),
    problemCount: t.exposeInt('problemCount'),
    totals: t.expose('totals', { type: [MoneyType], description: 'With VAT, for each currency.' }),
    nodes: t.expose('accounts', { type: [Previewed], description: 'One page, oldest account first.' }),
    problems: t.expose('problems', { type: [Problem], description: `The first ${MAX_PREVIEWED_PROBLEMS}.` }),
  }),
});

query(builder, 'billingPreview', {
  description: 'Works out a billing run, and writes nothing.',
  permission: 'billing:write',
  type: Preview,
  args: { input: runInput.optional(), first: pagingArguments.first, offset: pagingArguments.offset },
  resolve: async (context, { input, first = DEFAULT_PAGE_SIZE, offset = 0 }) =>
    previewRun(context, await checkRunRequest(context, input), { first, offset }),
});
