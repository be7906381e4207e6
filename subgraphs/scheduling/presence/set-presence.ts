import { SECOND } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Presence, PresenceStatus } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { isDeactivated } from '../../../platform/directory.ts';
import { ApiError } from '../../../platform/errors.ts';
import type { Listener } from '../../../platform/events/publish.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { offerWaitingTickets } from '../tickets.ts';
import { loadStoredPresence, presences, silentFrom } from './presence.ts';

const HEARTBEAT_SECONDS = 30;

/** The lock is on the user's name, because two tabs may both be about to store the first row. */
async function lockPresence(tx: Transaction, userId: string): Promise<Presence | null> {
  await lockName(tx, `presence:${userId}`);
  return loadStoredPresence(tx, userId);
}

async function watchForSilence(tx: Transaction, presence: Presence): Promise<Presence> {
  const { userId, status } = presence;
  if (status !== 'OFFLINE')
    await enqueue(tx, setSilentUserOffline, { userId }, { key: userId, runAt: silentFrom(presence) });
  return presence;
}

/** What follows each word from a user. */
async function heardFrom(tx: Transaction, before: Presence | null, after: Presence): Promise<Presence> {
  const wasOnline = before?.status === 'ONLINE' && silentFrom(before) > tx.clock.now();
  if (after.status === 'ONLINE' && !wasOnline) await offerWaitingTickets(tx, after.userId);
  return watchForSilence(tx, after);
}

/** Keeps the status that the user chose, for when they are heard from again. */
export const setSilentUserOffline: Job<{ userId: string }> = {
  name: 'scheduling.setSilentUserOffline',
  run: (context, { userId }) =>
    context.transaction(async (tx) => {
      const current = await lockPresence(tx, userId);
      if (!current) return;
      if (silentFrom(current) <= tx.clock.now()) await presences.update(tx, current, { status: 'OFFLINE' });
      else await watchForSilence(tx, current);
    }),
};

export async function setPresence(
  tx: Transaction,
  userId: string,
  { status, message = null }: { status: PresenceStatus; message?: string | null },
): Promise<Presence> {
  const current = await lockPresence(tx, userId);
  const values = { status, chosenStatus: status, message, lastSeenAt: tx.clock.now() };
  return heardFrom(
    tx,
    current,
    await (current ? presences.update(tx, current, values) : presences.create(tx, { userId, ...values })),
  );
}

function checkPace(now: Date, last: Date | null): void {
  const retryAfterSeconds = last
    ? Math.ceil(HEARTBEAT_SECONDS - (now.getTime() - last.getTime()) / SECOND)
    : 0;
  if (retryAfterSeconds <= 0) return;
  throw new ApiError('TOO_MANY_REQUESTS', `Send a heartbeat at most every ${HEARTBEAT_SECONDS} seconds.`, {
    limit: 'heartbeats',
    retryAfterSeconds,
  });
}

/** Says only that the user is still there. It never overrules their choice, so their tabs cannot fight. */
export async function heartbeat(tx: Transaction, userId: string): Promise<Presence> {
  const current = await lockPresence(tx, userId);
  const now = tx.clock.now();
  const seen = { lastSeenAt: now, lastHeartbeatAt: now };
  if (!current) return heardFrom(tx, null, await presences.create(tx, { userId, status: 'ONLINE', ...seen }));

  checkPace(now, current.lastHeartbeatAt);
  const presence = await tx.db.presence.update({
    where: { id: current.id },
    data: { ...seen, status: current.chosenStatus },
  });
  const wasSilent = silentFrom(current) <= now && presence.status !== 'OFFLINE';
  if (wasSilent || presence.status !== current.status) await presences.announce(tx, presence, 'updated');
  return heardFrom(tx, current, presence);
}

export const setDeactivatedUserOffline: Listener = {
  name: 'scheduling.setDeactivatedUserOffline',
  entity: 'User',
  actions: ['deactivated'],
  run: (context, { id: userId }) =>
    context.transaction(async (tx) => {
      const current = await lockPresence(tx, userId);
      // The job may run late, when the user is back.
      const isStillDeactivated = await isDeactivated(tx, userId);
      if (current && isStillDeactivated) {
        await presences.update(tx, current, { status: 'OFFLINE', chosenStatus: 'ONLINE', message: null });
      }
    }),
};
