import type { Context, Transaction } from '../../../platform/context.ts';
import type { BillingSettings } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { batched } from '../../../platform/loader.ts';
import { items } from '../catalogue/entities.ts';

export const billingSettings = new Entity({
  model: 'BillingSettings',
  table: 'billing.settings',
  permission: 'billing:read',
  label: () => 'Billing settings',
});

const loadSettings = batched(async ({ db }) => {
  const settings = await db.billingSettings.findFirstOrThrow();
  return () => settings;
});

/** Every organisation has one row, from the moment it is created. */
export function currentSettings(context: Context): Promise<BillingSettings> {
  return loadSettings(context, context.organizationId);
}

export async function updateSettings(
  tx: Transaction,
  changes: Changes<'BillingSettings'>,
): Promise<BillingSettings> {
  await items.requireIfGiven(tx, changes.hourItemId, 'hourItemId');
  await items.requireIfGiven(tx, changes.pointItemId, 'pointItemId');
  const { id } = await currentSettings(tx);
  return billingSettings.update(tx, await billingSettings.lock(tx, id), changes);
}
