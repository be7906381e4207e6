import type { Transaction } from '../../../platform/context.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const paymentMethods = new Entity({
  model: 'PaymentMethod',
  table: 'billing.payment_methods',
  permission: 'billing:read',
  label: (method) => method.name,
  search: ['name'],
});

export async function addDefaultPaymentMethods(tx: Transaction): Promise<void> {
  await paymentMethods.create(tx, { name: 'Bank transfer', kind: 'BANK_TRANSFER' });
  await paymentMethods.create(tx, { name: 'SEPA direct debit', kind: 'SEPA_DIRECT_DEBIT' });
  await paymentMethods.create(tx, { name: 'Card', kind: 'CARD' });
}
