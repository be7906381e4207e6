import type { Context } from '../../../platform/context.ts';
import type { SupportSettings } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const supportSettings = new Entity({
  model: 'SupportSettings',
  table: 'support.settings',
  permission: 'support:read',
  label: () => 'Support settings',
});

/** Every organisation has one row, from the moment it is created. */
export function currentSettings(context: Context): Promise<SupportSettings> {
  return context.db.supportSettings.findFirstOrThrow();
}
