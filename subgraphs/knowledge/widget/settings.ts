import type { Context, Transaction } from '../../../platform/context.ts';
import type { WidgetSettings } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export interface QuickLink {
  label: string;
  url: string;
}

export const widgetSettings = new Entity({
  model: 'WidgetSettings',
  table: 'knowledge.widget_settings',
  permission: 'knowledge:read',
  label: () => 'Widget settings',
  secrets: ['identitySecret'],
});

/** Every organisation has one row, from the moment it is created. */
export function currentWidgetSettings(context: Context): Promise<WidgetSettings> {
  return context.db.widgetSettings.findFirstOrThrow();
}

export const linksOf = ({ links }: WidgetSettings): QuickLink[] => links as unknown as QuickLink[];

export async function addDefaultWidgetSettings(tx: Transaction): Promise<void> {
  await tx.db.widgetSettings.create({ data: {} });
}
