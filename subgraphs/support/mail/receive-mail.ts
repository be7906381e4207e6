import { v7 as newId } from 'uuid';
import type { Context } from '../../../platform/context.ts';
import type { IncomingMail } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { storeFile } from '../../../platform/files/files.ts';
import { withImageSources } from '../../../platform/rich-text/render.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { attachmentPath, storeAttachment } from '../attachments/attachment.ts';
import { fileMail } from './file-mail.ts';
import { incomingMails } from './incoming-mail.ts';
import { readMail, type ReadMail } from './read-mail.ts';

/** Each delivery adds its own headers, and some senders reuse a Message-ID. So it takes the id and the content. */
function fingerprintOf(
  raw: Buffer,
  { internetMessageId, senderAddress, subject, body, parts }: ReadMail,
): string {
  if (!internetMessageId) return sha256(raw);
  return sha256(
    JSON.stringify([
      internetMessageId,
      senderAddress,
      subject,
      body,
      parts.map(({ bytes }) => sha256(bytes)),
    ]),
  );
}

/** Stores a raw message and files it, in one transaction. A repeat gets the first delivery's record. */
export async function receiveMail(context: Context, raw: Buffer): Promise<IncomingMail> {
  const read = await readMail(raw);
  const fingerprint = fingerprintOf(raw, read);

  return context.transaction(async (tx) => {
    await lockName(tx, `mail:${fingerprint}`);
    const earlier = await tx.db.incomingMail.findFirst({ where: { fingerprint } });
    if (earlier) return earlier;

    const { references, parts: given, ...values } = read;
    const parts = given.map((part) => ({ ...part, id: newId() }));
    const body = withImageSources(read.body, (source) => {
      const shown = parts.find(({ contentId }) => contentId && `cid:${contentId}` === source);
      return shown ? attachmentPath(shown.id) : source;
    });
    const rawFile = await storeFile(tx, {
      filename: 'message.eml',
      contentType: 'message/rfc822',
      bytes: raw,
    });
    const mail = await incomingMails.create(
      tx,
      { ...values, body, fingerprint, rawFileId: rawFile.id },
      'received',
    );
    for (const part of parts) await storeAttachment(tx, part, { id: part.id, incomingMailId: mail.id });
    return fileMail(tx, mail, references);
  });
}
