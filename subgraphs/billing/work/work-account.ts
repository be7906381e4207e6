import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { loadMany } from '../../../platform/loader.ts';
import { ownCurrency } from '../directory.ts';
import { findWork } from './support.ts';

export const NO_ACCOUNT = 'This customer has support work to bill, and no billing account. Open one.';

const accountsOfCustomer = loadMany<BillingAccount>(
  ({ db }, ids) =>
    db.billingAccount.findMany({
      where: { customerId: { in: ids } },
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    }),
  (account) => account.customerId,
);

/** Support work goes to the customer's oldest account in the organisation's currency, or else to their oldest. */
export async function workAccountOf(context: Context, customerId: string): Promise<BillingAccount | null> {
  const [accounts, currency] = await Promise.all([
    accountsOfCustomer(context, customerId),
    ownCurrency(context),
  ]);
  return accounts.find((account) => account.currency === currency) ?? accounts[0] ?? null;
}

export async function customersLackingAccount(context: Context, upTo: Date): Promise<string[]> {
  const ids = [...new Set((await findWork(context, { upTo })).flatMap((work) => work.customerId ?? []))];
  const accounts = await Promise.all(ids.map((id) => workAccountOf(context, id)));
  return ids.filter((_, index) => !accounts[index]);
}
