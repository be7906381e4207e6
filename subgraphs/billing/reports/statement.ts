import type { Context } from '../../../platform/context.ts';
import type { LedgerEntry } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { limitExceeded } from '../../../platform/errors.ts';
import { checkOrder } from '../../../platform/input/periods.ts';
import type { Period } from '../../../platform/periods.ts';
import { billingAccounts } from '../accounts/account.ts';
import { ownCurrency } from '../directory.ts';
import { sum, toAmount } from '../money/money.ts';

const MAX_STATEMENT_LINES = 5000;

export interface StatementLine {
  entry: LedgerEntry;
  balance: string;
}

export interface Statement {
  currency: string;
  openingBalance: string;
  closingBalance: string;
  lines: StatementLine[];
}

interface Scope extends Partial<Period> {
  customerId: string;
  billingAccountId?: string;
  currency?: string;
}

/** A customer's ledger between two days, with the balance after each entry. */
export async function statementOf(context: Context, scope: Scope): Promise<Statement> {
  const { customerId, billingAccountId, from, to } = scope;
  checkOrder(scope);
  await requireCustomer(context, customerId);
  const account = await billingAccounts.requireIfGiven(context, billingAccountId, 'billingAccountId');
  const currency = scope.currency ?? account?.currency ?? (await ownCurrency(context));
  const where = { customerId, billingAccountId, currency };

  const entries = await context.db.ledgerEntry.findMany({
    where: { ...where, bookedOn: { gte: from, lte: to } },
    orderBy: [{ bookedOn: 'asc' }, { id: 'asc' }],
    take: MAX_STATEMENT_LINES + 1,
  });
  if (entries.length > MAX_STATEMENT_LINES)
    throw limitExceeded(
      'statement lines',
      `A statement has at most ${MAX_STATEMENT_LINES} lines. Choose fewer days.`,
    );

  const before =
    from &&
    (await context.db.ledgerEntry.aggregate({
      where: { ...where, bookedOn: { lt: from } },
      _sum: { amount: true },
    }));
  const openingBalance = toAmount(before?._sum.amount ?? '0', currency);
  let balance = openingBalance;
  const lines = entries.map((entry) => {
    balance = toAmount(sum([balance, entry.amount]), currency);
    return { entry, balance };
  });
  return { currency, openingBalance, closingBalance: balance, lines };
}
