import type { Transaction } from '../../../platform/context.ts';
import type { Proforma, ProformaLine, VatCategory } from '../../../platform/database/generated/client.ts';
import { invalidField, invalidFields, limitExceeded } from '../../../platform/errors.ts';
import { decimalsOf, exact } from '../money/money.ts';
import { lineNet, type PricedLine } from '../money/totals.ts';
import { currencyOf, lockDraft, touchProforma } from '../proformas/proforma.ts';
import { currentSettings } from '../settings/settings.ts';
import { proformaLines } from './line.ts';
import { settleVat, type Vat } from './vat.ts';

// Together, these keep every total within the 15 digits that its column holds.
const MAX_LINES = 1000;
const MAX_NET_DIGITS = 11;

export interface LineValues {
  description?: string;
  quantity: string;
  unitPrice?: string;
  baseQuantity?: string;
  discountPercent?: string;
  discountAmount?: string;
  vatRate?: string;
  vatCategory?: VatCategory;
}

export async function createLine(
  tx: Transaction,
  proformaId: string,
  values: LineValues,
): Promise<ProformaLine> {
  const { description, quantity, unitPrice } = values;
  if (description === undefined || unitPrice === undefined) {
    const missing = (['description', 'unitPrice'] as const).filter((path) => values[path] === undefined);
    throw invalidFields(missing.map((path) => ({ path, message: 'This is required.' })));
  }

  const proforma = await lockDraft(tx, proformaId, 'proformaId');
  const { _count: count, _max: last } = await tx.db.proformaLine.aggregate({
    where: { proformaId },
    _count: true,
    _max: { position: true },
  });
  if (count >= MAX_LINES) throw limitExceeded('proforma lines', `A proforma has at most ${MAX_LINES} lines.`);

  const { baseQuantity = '1', discountPercent = '0', discountAmount = '0' } = values;
  const vat = await vatOf(tx, values);
  const line = { description, quantity, unitPrice, baseQuantity, discountPercent, discountAmount, ...vat };
  checkAmounts(line, await currencyOf(tx, proforma));

  await touchProforma(tx, proforma, 'linesChanged');
  return proformaLines.create(tx, { ...line, proformaId, position: (last.position ?? 0) + 1 });
}

export async function updateLine(
  tx: Transaction,
  id: string,
  values: Partial<LineValues>,
): Promise<ProformaLine> {
  const { proforma, line } = await lockLine(tx, id);
  const vat = await vatOf(tx, values, { vatRate: line.vatRate.toFixed(), vatCategory: line.vatCategory });
  const updated = await proformaLines.update(tx, line, { ...values, ...vat });
  checkAmounts(updated, await currencyOf(tx, proforma));

  if (updated !== line) await touchProforma(tx, proforma, 'linesChanged');
  return updated;
}

export async function deleteLine(tx: Transaction, id: string): Promise<string> {
  const { proforma, line } = await lockLine(tx, id);
  await touchProforma(tx, proforma, 'linesChanged');
  return proformaLines.delete(tx, line);
}

async function lockLine(tx: Transaction, id: string): Promise<{ proforma: Proforma; line: ProformaLine }> {
  const { proformaId } = await proformaLines.require(tx, id);
  const proforma = await lockDraft(tx, proformaId);
  // Read again: it may have changed while this waited for the lock.
  return { proforma, line: await proformaLines.require(tx, id) };
}

async function vatOf(tx: Transaction, given: Partial<Vat>, current?: Vat): Promise<Vat> {
  const { defaultVatRate } = await currentSettings(tx);
  return settleVat(given, defaultVatRate.toFixed(), current);
}

function checkAmounts(line: PricedLine, currency: string): void {
  const decimals = decimalsOf(currency);
  if (exact(line.discountAmount).decimalPlaces() > decimals) {
    throw invalidField('discountAmount', `An amount in ${currency} has ${decimals || 'no'} decimals.`);
  }
  if (
    exact(lineNet(line, currency))
      .abs()
      .gte(10 ** MAX_NET_DIGITS)
  ) {
    throw invalidField('quantity', `A line's amount has at most ${MAX_NET_DIGITS} digits before the point.`);
  }
}
