import type { Context } from '../../../platform/context.ts';
import type { PresenceStatus } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadOne } from '../../../platform/loader.ts';

export const presences = new Entity({
  model: 'Presence',
  table: 'scheduling.presences',
  permission: 'scheduling:read',
  label: (presence) => presence.status,
  isAudited: false,
});

/** Every user has one, whether or not it has been stored. */
export interface UserPresence {
  userId: string;
  status: PresenceStatus;
  message: string | null;
  lastSeenAt: Date | null;
}

export const loadStoredPresence = loadOne(
  (context, userIds) => context.db.presence.findMany({ where: { userId: { in: userIds } } }),
  (presence) => presence.userId,
);

export async function presenceOf(context: Context, userId: string): Promise<UserPresence> {
  const stored = await loadStoredPresence(context, userId);
  return stored ?? { userId, status: 'OFFLINE', message: null, lastSeenAt: null };
}
