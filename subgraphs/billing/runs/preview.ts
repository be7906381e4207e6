import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { buyerOf, sellerOf } from '../invoices/parties.ts';
import type { Money } from '../ledger/balances.ts';
import { sum, toAmount } from '../money/money.ts';
import { addUp, totalsOf, type Totals } from '../money/totals.ts';
import { currentSettings } from '../settings/settings.ts';
import { findWork } from '../work/support.ts';
import { customersLackingAccount, NO_ACCOUNT } from '../work/work-account.ts';
import { byProforma, planAccounts, problemOf, type AccountPlan } from './plan.ts';
import { accountsAfter, type RunRequest } from './run.ts';

const BATCH_SIZE = 250;
export const MAX_PREVIEWED_PROBLEMS = 100;

export interface PreviewedAccount extends AccountPlan {
  totals: Totals;
}

export interface RunProblem {
  customerId: string;
  account: BillingAccount | null;
  message: string;
}

export interface RunPreview {
  upTo: Date;
  accountCount: number;
  lineCount: number;
  problemCount: number;
  totals: Money[];
  accounts: PreviewedAccount[];
  problems: RunProblem[];
}

/** An account whose invoice would be refused gets no lines, as in the run. */
async function checkIssuing(context: Context, plan: AccountPlan): Promise<AccountPlan> {
  if (plan.lines.length === 0) return plan;

  const categories = plan.lines.map(({ line }) => line.vatCategory);
  const [settings, customer] = await Promise.all([
    currentSettings(context),
    requireCustomer(context, plan.account.customerId),
  ]);
  try {
    sellerOf(settings, categories);
    buyerOf(customer, categories);
    return plan;
  } catch (error) {
    return { ...plan, lines: [], problems: [...plan.problems, problemOf(context, error)] };
  }
}

async function* plansOf(context: Context, request: RunRequest): AsyncGenerator<AccountPlan> {
  let accounts: BillingAccount[] = [];

  do {
    const where = accountsAfter(request, accounts.at(-1)?.id ?? null);
    accounts = await context.db.billingAccount.findMany({ where, orderBy: { id: 'asc' }, take: BATCH_SIZE });
    const plans = await planAccounts(context, accounts, request.upTo, findWork);
    yield* request.mode === 'PROFORMAS'
      ? plans
      : await Promise.all(plans.map((plan) => checkIssuing(context, plan)));
  } while (accounts.length === BATCH_SIZE);
}

function totalsOfPlan({ account: { currency }, lines }: AccountPlan): Totals {
  const parts = byProforma(lines).map((part) =>
    totalsOf(
      part.map(({ line }) => line),
      currency,
    ),
  );
  return addUp(
    parts.flatMap(({ vatBreakdown }) => vatBreakdown),
    currency,
  );
}

/** Counts and adds up every account, and keeps one page of them. */
export async function previewRun(
  context: Context,
  request: RunRequest,
  page: { first: number; offset: number },
): Promise<RunPreview> {
  const preview: RunPreview = {
    upTo: request.upTo,
    accountCount: 0,
    lineCount: 0,
    problemCount: 0,
    totals: [],
    accounts: [],
    problems: [],
  };
  const gross = new Map<string, string>();
  const report = (problem: RunProblem) => {
    if (++preview.problemCount <= MAX_PREVIEWED_PROBLEMS) preview.problems.push(problem);
  };

  for await (const plan of plansOf(context, request)) {
    const { account, lines, problems } = plan;
    for (const message of problems) report({ customerId: account.customerId, account, message });
    if (lines.length === 0) continue;

    const totals = totalsOfPlan(plan);
    gross.set(
      account.currency,
      toAmount(sum([gross.get(account.currency) ?? '0', totals.gross]), account.currency),
    );
    if (preview.accountCount >= page.offset && preview.accounts.length < page.first)
      preview.accounts.push({ ...plan, totals });
    preview.accountCount += 1;
    preview.lineCount += lines.length;
  }

  if (!request.billingAccountId) {
    for (const customerId of await customersLackingAccount(context, request.upTo))
      report({ customerId, account: null, message: NO_ACCOUNT });
  }

  return {
    ...preview,
    totals: [...gross]
      .map(([currency, amount]) => ({ currency, amount }))
      .sort((a, b) => a.currency.localeCompare(b.currency)),
  };
}
