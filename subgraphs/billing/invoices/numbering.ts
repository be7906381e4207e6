import type { Transaction } from '../../../platform/context.ts';
import { lockName } from '../../../platform/database/lock.ts';

const DIGITS = 6;

/**
 * The counter is a row and not a sequence, so a transaction that fails gives its number back. Others
 * wait for this one to end, so take the number as late as possible.
 */
export async function takeNumber(tx: Transaction, series: string): Promise<string> {
  await lockName(tx, `billing.number_series:${series}`);
  const { lastNumber } = await tx.db.numberSeries.upsert({
    where: { organizationId_name: { organizationId: tx.organizationId, name: series } },
    create: { name: series, lastNumber: 1 },
    update: { lastNumber: { increment: 1 } },
  });
  return `${series}-${String(lastNumber).padStart(DIGITS, '0')}`;
}
