import type { Transaction } from '../../../platform/context.ts';
import { conflict, notFound } from '../../../platform/errors.ts';
import { column, needed, type RowValues } from '../../../platform/imports/importer.ts';
import { Lookup, customerColumn, lookUpCustomers } from '../../../platform/imports/lookup.ts';
import { line } from '../../../platform/input/fields.ts';
import { createBillingAccount } from './account.ts';

export const accountColumns = {
  billingAccount: column(line(200), 'text', 'billingAccount.name, billingAccountId, account'),
  customer: customerColumn,
};

/** Gives the function that finds a row's account: the named one, or its customer's only one, which is made if there is none. */
export async function lookUpAccounts(
  tx: Transaction,
): Promise<(row: RowValues<typeof accountColumns>) => Promise<string>> {
  const customers = await lookUpCustomers(tx);
  const all = await tx.db.billingAccount.findMany({ select: { id: true, name: true, customerId: true } });
  const accounts = new Lookup('billing account', all, ({ name }) => [name]);

  return async ({ billingAccount, customer }) => {
    const owner = customers.require(customer, 'customer');
    const named = accounts.find(
      billingAccount,
      'billingAccount',
      ({ customerId }) => customerId === (owner?.id ?? customerId),
    );
    if (named) return named.id;

    // An account has its customer's name by default.
    const customerId = (
      billingAccount ? customers.find(billingAccount, 'billingAccount') : needed(owner, 'customer')
    )?.id;
    if (!customerId || customerId !== (owner?.id ?? customerId))
      throw notFound(`There is no billing account "${billingAccount}".`, 'billingAccount');
    const [only, another] = await tx.db.billingAccount.findMany({ where: { customerId }, take: 2 });
    if (another) throw conflict('This customer has several billing accounts. Name one.', 'billingAccount');
    return (only ?? (await createBillingAccount(tx, { customerId }))).id;
  };
}
