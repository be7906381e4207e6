import type { Decimal } from 'decimal.js';
import type { Context } from '../../../platform/context.ts';
import type { Instalment } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { exact } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import { sum } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';

export const instalments = new Entity({
  model: 'Instalment',
  table: 'billing.instalments',
  permission: 'billing:read',
  label: ({ amount, dueOn }) => `${amount.toFixed()} due on ${isoDate(dueOn)}`,
});

export const instalmentsOfInvoice = loadMany<Instalment>(
  (context, ids) =>
    context.db.instalment.findMany({ where: { invoiceId: { in: ids } }, orderBy: { dueOn: 'asc' } }),
  (part) => part.invoiceId,
);

/** Money pays the earliest part first, so what is open of an invoice lies in its last ones. */
export async function openAmountOfPart(context: Context, part: Instalment): Promise<Decimal> {
  const [open, parts] = await Promise.all([
    openAmountOf(context, part.invoiceId),
    instalmentsOfInvoice(context, part.invoiceId),
  ]);
  const later = sum(parts.filter(({ dueOn }) => dueOn > part.dueOn).map(({ amount }) => amount));
  return open.minus(later).clamp(0, exact(part.amount));
}
