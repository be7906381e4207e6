import type { Transaction } from '../../../platform/context.ts';
import type { Presence, PresenceStatus } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { loadStoredPresence, presences } from './presence.ts';

/** The lock is on the user's name, because two tabs may both be about to store the first row. */
async function lockPresence(tx: Transaction, userId: string): Promise<Presence | null> {
  await lockName(tx, `presence:${userId}`);
  return loadStoredPresence(tx, userId);
}

export async function setPresence(
  tx: Transaction,
  userId: string,
  { status, message = null }: { status: PresenceStatus; message?: string | null },
): Promise<Presence> {
  const current = await lockPresence(tx, userId);
  const values = { status, message, lastSeenAt: tx.clock.now() };
  return current ? presences.update(tx, current, values) : presences.create(tx, { userId, ...values });
}

export const setDeactivatedUserOffline: Listener = {
  name: 'scheduling.setDeactivatedUserOffline',
  entity: 'User',
  actions: ['deactivated'],
  run: (context, { id: userId }) =>
    context.transaction(async (tx) => {
      const current = await lockPresence(tx, userId);
      // The job may run late, when the user is back.
      const isStillDeactivated = (await tx.db.user.count({ where: { id: userId, isActive: false } })) > 0;
      if (current && isStillDeactivated) {
        await presences.update(tx, current, { status: 'OFFLINE', message: null });
      }
    }),
};
