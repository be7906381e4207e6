import type { Context, Transaction } from '../../../platform/context.ts';
import type { BillingAccount, UsageRecord } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { today } from '../../../platform/today.ts';
import { billingAccounts } from '../accounts/account.ts';
import { checkBillable, type Billable } from '../catalogue/billable.ts';

// A record is only written under its account's lock, so a run marks exactly the records that it added up.

export const usageRecords = new Entity({
  model: 'UsageRecord',
  table: 'billing.usage_records',
  permission: 'billing:read',
  label: (record) => record.description,
  search: ['description', 'meter'],
});

interface UsageValues extends Billable {
  quantity?: string;
  unitPrice?: string | null;
  vatRate?: string | null;
  usedOn?: Date;
  meter?: string | null;
}

async function checkedUsage(
  context: Context,
  account: BillingAccount,
  given: UsageValues,
  before?: UsageRecord,
) {
  const settled = await checkBillable(context, account, given, before);
  const day = await today(context);
  if (given.usedOn && given.usedOn > day) throw invalidField('usedOn', 'This is in the future.');

  return { ...given, ...settled, usedOn: given.usedOn ?? before?.usedOn ?? day };
}

async function lockUnbilled(tx: Transaction, id: string): Promise<[UsageRecord, BillingAccount]> {
  const account = await billingAccounts.lock(tx, (await usageRecords.require(tx, id)).billingAccountId);
  const record = await usageRecords.require(tx, id);

  if (record.lineId) {
    throw conflict(
      'This usage is billed, and can no longer change. Remove its proforma line, or record a negative quantity.',
    );
  }
  return [record, account];
}

export async function recordUsage(
  tx: Transaction,
  billingAccountId: string,
  values: UsageValues,
): Promise<UsageRecord> {
  const account = await billingAccounts.lock(tx, billingAccountId, 'billingAccountId');
  return usageRecords.create(tx, { ...(await checkedUsage(tx, account, values)), billingAccountId });
}

export async function updateUsage(tx: Transaction, id: string, changes: UsageValues): Promise<UsageRecord> {
  const [record, account] = await lockUnbilled(tx, id);
  return usageRecords.update(tx, record, await checkedUsage(tx, account, changes, record));
}

export async function deleteUsage(tx: Transaction, id: string): Promise<string> {
  const [record] = await lockUnbilled(tx, id);
  return usageRecords.delete(tx, record);
}
