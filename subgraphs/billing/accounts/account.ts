import type { Transaction } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { currentOrganization, requireCustomer } from '../directory.ts';

export const billingAccounts = new Entity({
  model: 'BillingAccount',
  table: 'billing.accounts',
  permission: 'billing:read',
  label: (account) => account.name,
  search: ['name'],
});

export async function createBillingAccount(
  tx: Transaction,
  values: { customerId: string; name?: string | null; currency?: string | null },
): Promise<BillingAccount> {
  const customer = await requireCustomer(tx, values.customerId);
  return billingAccounts.create(tx, {
    customerId: customer.id,
    name: values.name ?? customer.name,
    currency: values.currency ?? (await currentOrganization(tx)).currency,
  });
}
