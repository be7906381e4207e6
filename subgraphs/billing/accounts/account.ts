import type { Transaction } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { requireCustomer } from '../../../platform/directory.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { invalidField } from '../../../platform/errors.ts';
import { priceLists } from '../catalogue/entities.ts';
import { ownCurrency } from '../directory.ts';

export const billingAccounts = new Entity({
  model: 'BillingAccount',
  table: 'billing.accounts',
  permission: 'billing:read',
  label: (account) => account.name,
  search: ['name'],
});

type Pricing = Partial<Pick<BillingAccount, 'priceListId' | 'vatPosition' | 'exemptionReason'>>;

async function checkPriceList(tx: Transaction, { priceListId }: Pricing, currency: string): Promise<void> {
  const list = await priceLists.requireIfGiven(tx, priceListId, 'priceListId');
  if (list && list.currency !== currency)
    throw invalidField(
      'priceListId',
      `This price list is in ${list.currency}, and the account in ${currency}.`,
    );
}

export async function createBillingAccount(
  tx: Transaction,
  values: Pricing & { customerId: string; name?: string | null; currency?: string | null },
): Promise<BillingAccount> {
  const customer = await requireCustomer(tx, values.customerId);
  const currency = values.currency ?? (await ownCurrency(tx));
  await checkPriceList(tx, values, currency);
  return billingAccounts.create(tx, { ...values, name: values.name ?? customer.name, currency });
}

export async function updateBillingAccount(
  tx: Transaction,
  id: string,
  changes: Pricing & { name?: string },
): Promise<BillingAccount> {
  const account = await billingAccounts.lock(tx, id);
  await checkPriceList(tx, changes, account.currency);
  return billingAccounts.update(tx, account, changes);
}
