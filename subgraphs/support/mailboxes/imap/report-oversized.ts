import type { FetchMessageObject } from 'imapflow';
import type { Transaction } from '../../../../platform/context.ts';
import type { Mailbox } from '../../../../platform/database/generated/client.ts';
import { managerIds, notify } from '../../../../platform/notifications.ts';
import { MAX_MAIL_BYTES } from '../../mail/receive-mail.ts';
import { inOneLine, recordOutcome } from '../health.ts';

/** The message stays unread on the server, where someone has to go and read it. */
export async function reportOversized(
  tx: Transaction,
  mailbox: Mailbox,
  { envelope }: FetchMessageObject,
): Promise<void> {
  const sender = envelope?.from?.[0]?.address?.slice(0, 100) ?? 'an unknown sender';
  const subject = envelope?.subject?.slice(0, 100) ?? '';
  const report = inOneLine(
    `“${subject}” from ${sender} is over the mail size limit of ${MAX_MAIL_BYTES / 1024 ** 2} MB. It stays unread on the IMAP server.`,
  );
  await recordOutcome(tx, mailbox.id, 'lastSkippedMail', report);

  for (const userId of await managerIds(tx)) {
    await notify(tx, {
      userId,
      kind: 'MAIL_TOO_LARGE',
      title: report,
      entityType: 'Mailbox',
      entityId: mailbox.id,
    });
  }
}
