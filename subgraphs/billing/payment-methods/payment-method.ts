import type { Transaction } from '../../../platform/context.ts';
import type { PaymentMethodKind } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { enumeration } from '../../../platform/input/define.ts';

export const paymentMethodKind = enumeration<PaymentMethodKind>('PaymentMethodKind', 'How the money moves.', {
  BANK_TRANSFER: 'The customer sends it.',
  SEPA_DIRECT_DEBIT: "The seller collects it from the customer's bank account.",
  CARD: 'The customer pays by card.',
});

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
