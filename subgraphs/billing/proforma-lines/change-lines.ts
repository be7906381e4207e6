import type { Transaction } from '../../../platform/context.ts';
import type { Proforma, ProformaLine } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { invalidField, limitExceeded } from '../../../platform/errors.ts';
import { billingAccounts } from '../accounts/account.ts';
import { findItem } from '../catalogue/pricing.ts';
import { checkMinorUnit } from '../money/inputs.ts';
import { lineNet, type PricedLine } from '../money/totals.ts';
import { lockDraft, proformas, touchProforma } from '../proformas/proforma.ts';
import { giveBack } from './give-back.ts';
import { linesOfProforma, proformaLines } from './line.ts';
import { priceLine, type LineValues } from './price-line.ts';

// Together, these keep every total within the 15 digits that its column holds.
export const MAX_LINES = 1000;
const MAX_NET_DIGITS = 11;

/** What a line bills, when it is not entered by hand. Its sale keeps all of it. */
export type LineOrigin = Partial<
  Pick<ProformaLine, 'type' | 'lineKey' | 'meter' | 'periodStart' | 'periodEnd' | 'ticketId' | 'contractId'>
>;

async function checkedLine(
  tx: Transaction,
  proforma: Proforma,
  values: Partial<LineValues>,
  before?: ProformaLine,
) {
  const account = await billingAccounts.require(tx, proforma.billingAccountId);
  const line = await priceLine(tx, account, values, before);
  checkAmounts(line, account.currency);
  return line;
}

export async function createLine(
  tx: Transaction,
  proformaId: string,
  values: LineValues,
  origin: LineOrigin = {},
): Promise<ProformaLine> {
  const proforma = await lockDraft(tx, proformaId, 'proformaId');
  const { _count: count, _max: last } = await tx.db.proformaLine.aggregate({
    where: { proformaId },
    _count: true,
    _max: { position: true },
  });
  if (count >= MAX_LINES) throw limitExceeded('proforma lines', `A proforma has at most ${MAX_LINES} lines.`);

  const line = await checkedLine(tx, proforma, values);
  await touchProforma(tx, proforma, 'linesChanged');
  return proformaLines.create(tx, { ...line, ...origin, proformaId, position: (last.position ?? 0) + 1 });
}

export async function updateLine(
  tx: Transaction,
  id: string,
  values: Partial<LineValues>,
): Promise<ProformaLine> {
  const { proforma, line } = await lockLine(tx, id);
  const updated = await proformaLines.update(tx, line, await checkedLine(tx, proforma, values, line));
  if (updated !== line) await touchProforma(tx, proforma, 'linesChanged');
  return updated;
}

/** A line with nothing of its own, which a second scan of its item can add to. */
const UNADJUSTED = {
  hasOwnPrice: false,
  hasOwnVat: false,
  discountPercent: 0,
  discountAmount: 0,
  label: null,
  lineKey: null,
  quantity: { gt: 0 },
} as const;

export async function scanItem(tx: Transaction, proformaId: string, barCode: string): Promise<ProformaLine> {
  await lockDraft(tx, proformaId, 'proformaId');
  const item = await findItem(tx, { barCode });
  const line = await tx.db.proformaLine.findFirst({
    where: { ...UNADJUSTED, proformaId, itemId: item?.id, description: item?.name },
    orderBy: { position: 'desc' },
  });
  return line
    ? updateLine(tx, line.id, { quantity: exact(line.quantity).plus(1).toFixed() })
    : createLine(tx, proformaId, { barCode, quantity: '1' });
}

/** Brings every line that follows the catalogue or the account's VAT position up to date. */
export async function repriceProforma(tx: Transaction, id: string): Promise<Proforma> {
  const proforma = await lockDraft(tx, id);
  for (const line of await linesOfProforma(tx, id))
    await proformaLines.update(tx, line, await checkedLine(tx, proforma, {}, line), 'repriced');
  await touchProforma(tx, proforma, 'linesChanged');
  return proforma;
}

export async function deleteLine(tx: Transaction, id: string): Promise<string> {
  await lockAccountOf(tx, (await proformaLines.require(tx, id)).proformaId);
  const { proforma, line } = await lockLine(tx, id);
  await giveBack(tx, [line]);
  await touchProforma(tx, proforma, 'linesChanged');
  return proformaLines.delete(tx, line);
}

export async function discardProforma(tx: Transaction, id: string): Promise<string> {
  await lockAccountOf(tx, id);
  const proforma = await lockDraft(tx, id);
  await giveBack(tx, await linesOfProforma(tx, id));
  return proformas.delete(tx, proforma);
}

/** What a line gives back must not reappear while a run is billing the account. */
async function lockAccountOf(tx: Transaction, proformaId: string): Promise<void> {
  await billingAccounts.lock(tx, (await proformas.require(tx, proformaId)).billingAccountId);
}

async function lockLine(tx: Transaction, id: string): Promise<{ proforma: Proforma; line: ProformaLine }> {
  const { proformaId } = await proformaLines.require(tx, id);
  const proforma = await lockDraft(tx, proformaId);
  // Read again: it may have changed while this waited for the lock.
  return { proforma, line: await proformaLines.require(tx, id) };
}

export function checkAmounts(line: PricedLine, currency: string): void {
  checkMinorUnit(line.discountAmount, currency, 'discountAmount');
  if (
    exact(lineNet(line, currency))
      .abs()
      .gte(10 ** MAX_NET_DIGITS)
  ) {
    throw invalidField('quantity', `A line's amount has at most ${MAX_NET_DIGITS} digits before the point.`);
  }
}
