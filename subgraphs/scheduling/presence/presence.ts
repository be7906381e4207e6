import { MINUTE } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Presence, PresenceStatus } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { findRows } from '../../../platform/entities/model.ts';
import { loadOne } from '../../../platform/loader.ts';
import { sharedFetch } from '../../../platform/shared-fetch.ts';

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
  sharedFetch((context, userIds) => findRows(context, presences, { where: { userId: { in: userIds } } })),
  (presence) => presence.userId,
);

export const silentFrom = ({ lastSeenAt }: Presence): Date => new Date(lastSeenAt.getTime() + 5 * MINUTE);

/** A silent user reads as offline at once, even if the job that announces it is late. */
export async function presenceOf(context: Context, userId: string): Promise<UserPresence> {
  const stored = await loadStoredPresence(context, userId);
  if (!stored) return { userId, status: 'OFFLINE', message: null, lastSeenAt: null };
  return silentFrom(stored) <= context.clock.now() ? { ...stored, status: 'OFFLINE' } : stored;
}
