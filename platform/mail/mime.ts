import { buffer } from 'node:stream/consumers';
import { createTransport } from 'nodemailer';
import type { Context } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { loadFile, readFile } from '../files/files.ts';
import { decrypt } from '../secrets.ts';
import type { MailAttachment } from './outgoing-mail.ts';

const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });

/** As objects, so that nothing in an address is parsed as a name or a second address. */
const mailboxOf = (address: string) => ({ name: '', address });

async function attachmentOf(context: Context, { fileId, filename, contentId }: MailAttachment) {
  const file = await loadFile(context, fileId);
  return {
    filename,
    cid: contentId,
    contentType: file.contentType,
    content: await buffer(await readFile(context, file)),
  };
}

/** The message as it goes over the wire, whichever transport takes it. */
export async function toMime(context: Context, mail: OutgoingMail): Promise<Buffer> {
  const { message } = await composer.sendMail({
    from: { name: mail.senderName, address: mail.senderAddress ?? '' },
    to: mail.recipients.map(mailboxOf),
    cc: mail.cc.map(mailboxOf),
    replyTo: mail.replyTo ? mailboxOf(mail.replyTo) : undefined,
    subject: mail.subject,
    text: mail.isConfidential ? decrypt(context.services.settings.secretKey, mail.text) : mail.text,
    html: mail.html ?? undefined,
    attachments: await Promise.all(
      (mail.attachments as MailAttachment[]).map((file) => attachmentOf(context, file)),
    ),
    messageId: mail.internetMessageId,
    inReplyTo: mail.references.at(-1),
    references: mail.references,
    headers: mail.isAutomatic
      ? { 'Auto-Submitted': 'auto-replied', 'X-Auto-Response-Suppress': 'All' }
      : undefined,
  });
  return message as Buffer;
}
