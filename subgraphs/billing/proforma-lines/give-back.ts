import type { Transaction } from '../../../platform/context.ts';
import type { ProformaLine } from '../../../platform/database/generated/client.ts';
import { releaseWork } from '../work/support.ts';

/** Makes what these lines bill due again, before they are deleted. Their billed periods go with them. */
export async function giveBack(tx: Transaction, lines: ProformaLine[]): Promise<void> {
  const usage = lines.filter(({ type }) => type === 'CONSUMPTION').map(({ id }) => id);
  if (usage.length > 0)
    await tx.db.usageRecord.updateMany({ where: { lineId: { in: usage } }, data: { lineId: null } });

  await releaseWork(
    tx,
    lines.filter((line) => line.ticketId ?? line.contractId).map(({ id }) => id),
  );
}
