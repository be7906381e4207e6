import { fromNow, MINUTE } from '../clock.ts';
import type { Transaction } from '../context.ts';
import { lockName } from '../database/lock.ts';
import { sql } from '../database/scope.ts';
import { enqueue, type Job } from '../jobs/job.ts';
import { outgoingMails } from '../mail/outgoing-mail.ts';
import { keyOf, REMOVAL_LOCK } from './keys.ts';

/** Whether no backup is running. If so, none starts until this transaction ends. */
async function mayRemoveBytes(tx: Transaction): Promise<boolean> {
  const [lock] = await tx.db.$sql<{ isHeld: boolean }>(
    () => sql`select pg_try_advisory_xact_lock_shared(hashtextextended(${REMOVAL_LOCK}, 0)) as "isHeld"`,
  );
  return lock?.isHeld === true;
}

/** Bytes go after the commit, so that a rollback leaves no row without them. */
export const dropUnusedBytes: Job<{ digest: string }> = {
  name: 'platform.dropUnusedBytes',
  run: (context, { digest }) =>
    context.transaction(async (tx) => {
      // A backup may have begun before the row went, and would then need these bytes.
      if (!(await mayRemoveBytes(tx)))
        return enqueue(tx, dropUnusedBytes, { digest }, { runAt: fromNow(tx.clock, MINUTE) });

      await lockName(tx, `file:${digest}`);
      if ((await tx.db.file.count({ where: { sha256: digest } })) === 0)
        await tx.services.files.remove(keyOf(tx.organizationId, digest));
    }),
};

/** Deletes those of these files that nothing uses, and their bytes once no other row shares them. */
export async function dropUnusedFiles(tx: Transaction, ids: string[]): Promise<void> {
  const unused = await tx.db.file.findMany({
    where: {
      id: { in: ids },
      attachments: { none: {} },
      incomingMails: { none: {} },
      articleFiles: { none: {} },
      avatarOf: { none: {} },
    },
  });
  const mailed = await tx.db.$sql<{ id: string }>(
    (own) => sql`select distinct file ->> 'fileId' as id
      from ${own(outgoingMails)} mail, jsonb_array_elements(mail.attachments) file
      where file ->> 'fileId' = any (${ids}::text[])`,
  );
  const dropped = unused.filter((file) => !mailed.some(({ id }) => id === file.id));

  await tx.db.file.deleteMany({ where: { id: { in: dropped.map(({ id }) => id) } } });
  for (const digest of new Set(dropped.map((file) => file.sha256)))
    await enqueue(tx, dropUnusedBytes, { digest });
}
