import type { Transaction } from '../../../platform/context.ts';
import type { Mandate, MandateStatus, PaymentPlan } from '../../../platform/database/generated/client.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Changes } from '../../../platform/entities/model.ts';
import { conflict } from '../../../platform/errors.ts';
import { inWords } from '../../../platform/names.ts';
import { billingAccounts } from '../accounts/account.ts';

export const mandates = new Entity({
  model: 'Mandate',
  table: 'billing.mandates',
  permission: 'billing:read',
  label: (mandate) => mandate.reference,
  search: ['reference', 'holderName'],
  secrets: ['iban', 'bic', 'signUrl', 'returnUrl', 'data'],
});

/** What each status may become. */
export const MANDATE_MOVES: Record<MandateStatus, MandateStatus[]> = {
  PENDING: ['ACTIVE', 'CANCELLED'],
  ACTIVE: ['PENDING', 'SUSPENDED', 'CANCELLED'],
  SUSPENDED: ['PENDING', 'ACTIVE', 'CANCELLED'],
  CANCELLED: [],
};

/** Locks its billing account, which guards a mandate's changes. */
export async function lockMandate(tx: Transaction, id: string): Promise<Mandate> {
  await billingAccounts.lock(tx, (await mandates.require(tx, id)).billingAccountId);
  return mandates.require(tx, id);
}

export function moveMandate(
  tx: Transaction,
  mandate: Mandate,
  status: MandateStatus,
  changes: Changes<'Mandate'> = {},
): Promise<Mandate> {
  if (status !== mandate.status && !MANDATE_MOVES[mandate.status].includes(status))
    throw conflict(`A mandate that is ${inWords(mandate.status)} cannot become ${inWords(status)}.`);
  return mandates.update(
    tx,
    mandate,
    { ...(status !== mandate.status && { reasonCode: null }), ...changes, status },
    status === mandate.status ? 'amended' : inWords(status),
  );
}

/** Keeps the account's bank mandate in step with its payment plan. The caller holds the lock on the account. */
export async function followPlan(tx: Transaction, plan: PaymentPlan): Promise<void> {
  const { billingAccountId, mandateReference: reference, iban, bic, signatureDate: signedOn } = plan;
  const own = { billingAccountId, provider: 'BANK' } as const;
  const current = await tx.db.mandate.findFirst({ where: { ...own, status: { not: 'CANCELLED' } } });
  const status = signedOn ? 'ACTIVE' : 'PENDING';

  if (current?.reference === reference) {
    // Another account or a new signature is the remedy for what a mandate is suspended for.
    const isAmended = changedColumns(current, { iban, signedOn }).length > 0;
    await (isAmended
      ? moveMandate(tx, current, status, { iban, bic, signedOn, reasonCode: null })
      : mandates.update(tx, current, { bic }));
    return;
  }
  if (current) await moveMandate(tx, current, 'CANCELLED');
  if (reference) await mandates.create(tx, { ...own, status, reference, iban, bic, signedOn });
}
