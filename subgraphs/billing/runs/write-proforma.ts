import { v7 as newId } from 'uuid';
import type { Transaction } from '../../../platform/context.ts';
import type { BillingAccount, Proforma } from '../../../platform/database/generated/client.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import { proformas } from '../proformas/proforma.ts';
import { markUsageBilled } from '../usage/usage-line.ts';
import { markWorkBilled } from '../work/support.ts';
import type { PlannedLine } from './planned-line.ts';

/**
 * Writes planned lines, and marks what they bill. The caller has held the account's lock since it planned them.
 * The proforma's audit entry and event stand for its lines.
 */
export async function writeProforma(
  tx: Transaction,
  account: BillingAccount,
  planned: PlannedLine[],
): Promise<Proforma> {
  const proforma = await proformas.create(tx, { billingAccountId: account.id });
  const lines = planned.map((each) => ({ ...each, lineId: newId() }));

  await tx.db.proformaLine.createMany({
    data: lines.map(({ line, lineId }, index) => ({
      ...line,
      id: lineId,
      proformaId: proforma.id,
      position: index + 1,
      searchText: searchTextOf([line.description]),
    })),
  });

  const periods = lines.flatMap(({ period, lineId }) => (period ? { ...period, lineId } : []));
  if (periods.length > 0) await tx.db.billedPeriod.createMany({ data: periods });
  for (const { usage, lineId } of lines) if (usage) await markUsageBilled(tx, usage, lineId);
  await markWorkBilled(
    tx,
    lines.flatMap(({ work, lineId }) => (work ? { work, lineId } : [])),
  );

  return proforma;
}
