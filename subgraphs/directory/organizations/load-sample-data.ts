import type { Transaction } from '../../../platform/context.ts';
import { conflict } from '../../../platform/errors.ts';
import { organizations } from './organization.ts';

export async function loadSampleData(tx: Transaction): Promise<void> {
  const organization = await organizations.lock(tx, tx.organizationId);
  if (organization.sampleDataLoadedAt) throw conflict('This organisation already has the sample data.');

  await organizations.update(tx, organization, { sampleDataLoadedAt: tx.clock.now() });
  for (const subgraph of tx.services.subgraphs) await subgraph.addSampleData?.(tx);
}
