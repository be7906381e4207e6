import type { MailboxObject } from 'imapflow';
import type { Context } from '../../../../platform/context.ts';
import type { ImapPosition, Mailbox } from '../../../../platform/database/generated/client.ts';
import { loadOne } from '../../../../platform/loader.ts';
import { sha256 } from '../../../../platform/secrets.ts';
import { mailboxes } from '../mailbox.ts';

export const loadPosition = loadOne(
  ({ db }, ids) => db.imapPosition.findMany({ where: { mailboxId: { in: ids } } }),
  (position) => position.mailboxId,
);

/** A UID means something in one folder of one account, and only while its UIDVALIDITY stays. */
export function openPosition(
  context: Context,
  { id: mailboxId, imapHost, imapUsername, imapFolder }: Mailbox,
  { uidValidity, uidNext }: Pick<MailboxObject, 'uidValidity' | 'uidNext'>,
): Promise<ImapPosition> {
  const folderKey = sha256(JSON.stringify([imapHost, imapUsername, imapFolder]));
  return context.transaction(async (tx) => {
    await mailboxes.lock(tx, mailboxId);
    const polledAt = tx.clock.now();
    const known = await tx.db.imapPosition.findFirst({ where: { mailboxId, folderKey, uidValidity } });
    if (known) return tx.db.imapPosition.update({ where: { id: known.id }, data: { polledAt } });

    await tx.db.imapPosition.deleteMany({ where: { mailboxId } });
    return tx.db.imapPosition.create({
      data: { mailboxId, folderKey, uidValidity, firstNewUid: uidNext, polledAt },
    });
  });
}

/** It only moves forward, and does nothing to a position that has been replaced. */
export async function advancePosition({ db }: Context, { id }: ImapPosition, uid: number): Promise<void> {
  await db.imapPosition.updateMany({ where: { id, lastUid: { lt: uid } }, data: { lastUid: uid } });
}
