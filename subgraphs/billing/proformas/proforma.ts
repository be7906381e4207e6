import type { Context, Transaction } from '../../../platform/context.ts';
import type { Proforma } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict } from '../../../platform/errors.ts';
import { publish } from '../../../platform/events/publish.ts';
import { billingAccounts } from '../accounts/account.ts';
import { invoiceOfProforma } from '../invoices/invoice.ts';

export const proformas = new Entity({
  model: 'Proforma',
  table: 'billing.proformas',
  permission: 'billing:read',
  label: (proforma) => proforma.reference ?? 'Proforma',
  search: ['reference', 'note'],
});

export async function currencyOf(context: Context, proforma: Proforma): Promise<string> {
  return (await billingAccounts.require(context, proforma.billingAccountId)).currency;
}

export async function createProforma(
  tx: Transaction,
  values: { billingAccountId: string; reference?: string | null; note?: string | null },
): Promise<Proforma> {
  await billingAccounts.require(tx, values.billingAccountId, 'billingAccountId');
  return proformas.create(tx, values);
}

/** Every change to a proforma or its lines starts here, so none can slip in while it is being issued. */
export async function lockDraft(tx: Transaction, id: string, path?: string): Promise<Proforma> {
  const proforma = await proformas.lock(tx, id, path);
  const invoice = await invoiceOfProforma(tx, id);
  if (invoice) throw conflict(`This proforma was issued as ${invoice.number}, and can no longer change.`);
  return proforma;
}

/** For a change to what a proforma shows that is stored, and audited, in another row. */
export async function touchProforma(tx: Transaction, { id }: Proforma, action: string): Promise<void> {
  await tx.db.proforma.updateMany({ where: { id }, data: {} });
  await publish(tx, {
    entity: proformas.name,
    id,
    kind: 'UPDATED',
    action,
    permission: proformas.permission,
  });
}
