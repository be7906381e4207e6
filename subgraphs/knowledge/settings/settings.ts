import type { Context, Transaction } from '../../../platform/context.ts';
import type { KnowledgeSettings } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const knowledgeSettings = new Entity({
  model: 'KnowledgeSettings',
  table: 'knowledge.settings',
  permission: 'knowledge:read',
  label: () => 'Knowledge settings',
});

/** Every organisation has one row, from the moment it is created. */
export function currentSettings(context: Context): Promise<KnowledgeSettings> {
  return context.db.knowledgeSettings.findFirstOrThrow();
}

export async function addDefaultSettings(tx: Transaction): Promise<void> {
  await tx.db.knowledgeSettings.create({ data: {} });
}
