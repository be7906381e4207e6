import type { Context } from '../../../platform/context.ts';
import { messageOf } from '../../../platform/errors.ts';
import { mailboxes } from './mailbox.ts';

const MAX_LENGTH = 500;

/** Another server wrote most of it, so it is cut to one storable line. */
export const inOneLine = (error: unknown): string =>
  messageOf(error)
    .slice(0, MAX_LENGTH)
    .replace(/[\s\p{Cc}\p{Surrogate}]+/gu, ' ')
    .trim() || 'The connection failed.';

/** Shows an error on the mailbox, or clears it with null. It is announced, but is nobody's change to audit. */
export async function recordOutcome(
  context: Context,
  id: string,
  column: 'receivingError' | 'sendingError' | 'lastSkippedMail',
  message: string | null,
): Promise<void> {
  await context.transaction(async (tx) => {
    const mailbox = await mailboxes.load(tx, id);
    if (!mailbox || mailbox[column] === message) return;
    await tx.db.mailbox.updateMany({ where: { id }, data: { [column]: message } });
    await mailboxes.announce(tx, mailbox, 'checked');
  });
}
