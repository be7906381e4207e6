import { v7 as newId } from 'uuid';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { IncomingMail } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { ApiError } from '../../../platform/errors.ts';
import { storeFile } from '../../../platform/files/files.ts';
import { withImageSources } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { attachmentPath, storeAttachment } from '../attachments/attachment.ts';
import { mailboxAmong } from '../mailboxes/mailbox.ts';
import { fileMail } from './filing/file-mail.ts';
import { holdMail } from './filing/queue.ts';
import { incomingMails } from './incoming-mail.ts';
import { readMail, type ReadMail } from './reading/read-mail.ts';

export const MAX_MAIL_BYTES = 25 * 1024 * 1024;

/** What the way in knows besides the message itself. */
export interface Delivery {
  mailboxId?: string;
  envelopeRecipient?: string;
}

/**
 * Each delivery adds its own headers, and some senders reuse a Message-ID or send none. So it takes the id,
 * or else the date, together with the content.
 */
function fingerprintOf(raw: Buffer, read: ReadMail): string {
  const { internetMessageId, sentAt, senderAddress, subject, body, quotation, parts } = read;
  if (read.parseError || !(internetMessageId ?? sentAt)) return sha256(raw);
  return sha256(
    JSON.stringify([
      internetMessageId ?? sentAt,
      senderAddress,
      subject,
      body,
      quotation,
      read.references,
      parts.map(({ filename, bytes }) => [filename, sha256(bytes)]),
    ]),
  );
}

export async function storeMail(
  tx: Transaction,
  raw: Buffer,
  read: ReadMail,
  fingerprint: string,
  delivery: Delivery,
): Promise<IncomingMail> {
  const { kind, internetMessageId, senderAddress, senderName, subject, sentAt, cc, parseError } = read;
  const parts = read.parts.map((part) => ({ ...part, id: newId() }));
  const withPictures = (text: RichText) =>
    withImageSources(text, (source) => {
      const shown = parts.find(({ contentId }) => contentId && `cid:${contentId}` === source);
      return shown ? attachmentPath(shown.id) : source;
    });

  const recipients = [...new Set([delivery.envelopeRecipient?.toLowerCase() ?? [], read.recipients].flat())];
  const rawFile = await storeFile(tx, { filename: 'message.eml', contentType: 'message/rfc822', bytes: raw });
  const mail = await incomingMails.create(
    tx,
    {
      ...{
        kind,
        internetMessageId,
        senderAddress,
        senderName,
        subject,
        sentAt,
        recipients,
        cc,
        parseError,
        fingerprint,
      },
      body: withPictures(read.body),
      quotation: read.quotation ? withPictures(read.quotation) : undefined,
      rawFileId: rawFile.id,
      mailboxId: delivery.mailboxId ?? (await mailboxAmong(tx, [...recipients, ...cc]))?.id,
    },
    'received',
  );
  for (const part of parts) await storeAttachment(tx, part, { id: part.id, incomingMailId: mail.id });
  return mail;
}

/**
 * Every way in ends here, with the system as the caller. The message is stored and filed in one transaction,
 * and a repeat gets the first delivery's record. One that cannot be filed is still stored, and waits in the queue.
 */
export async function receiveMail(
  context: Context,
  raw: Buffer,
  delivery: Delivery = {},
): Promise<IncomingMail> {
  const read = await readMail(raw);
  const fingerprint = fingerprintOf(raw, read);

  return context.transaction(async (tx) => {
    // One sender's mail takes turns, so that neither a repeat nor a cap can be raced.
    await lockName(tx, `mail:${read.senderAddress}`);
    const earlier = await tx.db.incomingMail.findFirst({ where: { fingerprint } });
    if (earlier) return earlier;

    const mail = await storeMail(tx, raw, read, fingerprint, delivery);
    try {
      return await withSavepoint(tx, () => fileMail(tx, mail, read));
    } catch (error) {
      tx.services.log.error({ err: error, requestId: tx.requestId }, 'could not file a mail');
      const parseError =
        error instanceof ApiError
          ? error.message
          : `Filing failed. The log has the cause under ${tx.requestId}.`;
      return holdMail(tx, mail, 'UNREADABLE', { parseError });
    }
  });
}
