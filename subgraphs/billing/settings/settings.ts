import type { Context, Transaction } from '../../../platform/context.ts';
import type { BillingSettings } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';

export const billingSettings = new Entity({
  model: 'BillingSettings',
  table: 'billing.settings',
  permission: 'billing:read',
  label: () => 'Billing settings',
});

/** Every organisation has one row, from the moment it is created. */
export function currentSettings(context: Context): Promise<BillingSettings> {
  return context.db.billingSettings.findFirstOrThrow();
}

export async function updateSettings(
  tx: Transaction,
  changes: Changes<'BillingSettings'>,
): Promise<BillingSettings> {
  const { id } = await currentSettings(tx);
  return billingSettings.update(tx, await billingSettings.lock(tx, id), changes);
}
