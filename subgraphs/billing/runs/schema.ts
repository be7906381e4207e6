import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, subscription } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { customerField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { MoneyType } from '../ledger/schema.ts';
import { toAmount } from '../money/money.ts';
import { proformas } from '../proformas/proforma.ts';
import { pauseRun, resumeRun, startRun } from './control-run.ts';
import { runInput, runMode, runStatus } from './inputs.ts';
import { billingRuns, runResults, totalsOfRun } from './run.ts';

const permission = 'billing:write';
const Account = typeOf(builder, billingAccounts);

const Run = declareEntity(builder, billingRuns, {
  description: 'Bills the recurring charges, usage and support work that are due, in the background.',
  fields: (t) => ({
    upTo: t.expose('upTo', { type: 'Date' }),
    mode: t.expose('mode', { type: enumType(builder, runMode) }),
    status: t.expose('status', { type: enumType(builder, runStatus) }),
    billingAccount: t.field({
      type: Account,
      nullable: true,
      description: 'The only account that it bills. Null for all.',
      resolve: (run, _, context) => billingAccounts.load(context, run.billingAccountId),
    }),
    accountCount: t.exposeInt('accountCount', { description: 'How many accounts it looks at.' }),
    checkedCount: t.exposeInt('checkedCount', { description: 'How many of them it has looked at.' }),
    billedCount: t.exposeInt('billedCount', { description: 'How many proformas or invoices it has made.' }),
    problemCount: t.exposeInt('problemCount', { description: 'How many of its results have a problem.' }),
    totals: t.field({
      type: [MoneyType],
      description: 'What it has billed with VAT, for each currency.',
      resolve: ({ id }, _, context) => totalsOfRun(context, id),
    }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, billingRuns, { filter: { status: runStatus } });

declareEntity(builder, runResults, {
  description:
    'What a billing run made for an account, or why it could not. An account with nothing due has none.',
  fields(t) {
    const amount = (column: 'net' | 'gross', description: string) =>
      t.field({
        type: 'Decimal',
        nullable: true,
        description,
        resolve: ({ [column]: value, currency }) => value && currency && toAmount(value, currency),
      });

    return {
      customer: customerField(t),
      billingAccount: t.field({
        type: Account,
        nullable: true,
        resolve: (result, _, context) => billingAccounts.load(context, result.billingAccountId),
      }),
      proforma: t.field({
        type: typeOf(builder, proformas),
        nullable: true,
        description: 'Null if none was made, or it was discarded.',
        resolve: (result, _, context) => proformas.load(context, result.proformaId),
      }),
      currency: t.exposeString('currency', { nullable: true }),
      net: amount('net', 'Before VAT, as the run made it.'),
      gross: amount('gross', 'With VAT, as the run made it.'),
      problems: t.exposeStringList('problems', {
        description: 'What was not billed or not mailed, and why.',
      }),
    };
  },
});

declareReads(builder, runResults, {
  filter: { billingRunId: id, billingAccountId: id, hasProblems: z.boolean() },
  where: ({ hasProblems, ...equal }) => ({
    ...equal,
    ...(hasProblems !== undefined && { problems: { isEmpty: !hasProblems } }),
  }),
  defaultSort: { field: 'CREATED_AT', direction: 'ASC' },
}).addTo(Run, 'results', {
  description: 'What it has done so far.',
  where: (run) => ({ billingRunId: run.id }),
});

mutation(builder, 'startBillingRun', {
  description: 'Starts a billing run. Repeating one, even at the same time, bills nothing twice.',
  permission,
  type: Run,
  args: { input: runInput.optional() },
  resolve: (tx, args) => startRun(tx, args.input),
});

mutation(builder, 'pauseBillingRun', {
  description: 'Interrupts a billing run. What it has billed stays.',
  permission,
  type: Run,
  args: { id },
  resolve: (tx, args) => pauseRun(tx, args.id),
});

mutation(builder, 'resumeBillingRun', {
  description: 'Lets a paused billing run go on where it stopped.',
  permission,
  type: Run,
  args: { id },
  resolve: (tx, args) => resumeRun(tx, args.id),
});

subscription(builder, 'billingRunChanged', {
  description: 'A billing run, each time that it starts, moves on, pauses or finishes.',
  permission: 'billing:read',
  type: Run,
  args: { id: id.optional().describe('Every run by default.') },
  select: (event, args) =>
    event.entity === billingRuns.name && event.id === (args.id ?? event.id) ? event.id : undefined,
  resolve: (context, runId) => billingRuns.require(context, runId),
});
