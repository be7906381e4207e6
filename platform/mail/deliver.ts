import { buffer } from 'node:stream/consumers';
import { createTransport } from 'nodemailer';
import { fromNow, MINUTE, SECOND } from '../clock.ts';
import type { Context } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { messageOf } from '../errors.ts';
import { loadFile, readFile } from '../files/files.ts';
import { enqueue, type Job } from '../jobs/job.ts';
import { decrypt } from '../secrets.ts';
import { outgoingMails, type MailAttachment } from './outgoing-mail.ts';

/** With waits that triple from two seconds up to two hours, this is about two days. */
const MAX_ATTEMPTS = 32;
const waitAfter = (attempts: number) => Math.min(2 * SECOND * 3 ** (attempts - 1), 120 * MINUTE);

/**
 * A process that dies between the server's yes and the commit sends the mail again. Its Message-ID is
 * fixed when it is queued, so that receivers can tell.
 */
export const deliverMail: Job<{ id: string }> = {
  name: 'platform.deliverMail',

  async run(context, { id }) {
    const mail = await outgoingMails.load(context, id);
    if (mail?.status !== 'WAITING') return;

    const { refused, failure } = await transmit(context, mail).then(
      (addresses) => ({ refused: addresses, failure: undefined }),
      (error: unknown) => ({ refused: [], failure: { reason: messageOf(error), isFinal: isRefusal(error) } }),
    );

    await context.transaction(async (tx) => {
      const current = await outgoingMails.lock(tx, id);
      const attempts = current.attempts + 1;
      if (!failure) {
        const lastError = refused.length > 0 ? `The mail server refused ${refused.join(', ')}.` : null;
        await outgoingMails.update(
          tx,
          current,
          { attempts, status: 'SENT', sentAt: tx.clock.now(), lastError },
          'sent',
        );
      } else if (failure.isFinal || attempts >= MAX_ATTEMPTS) {
        await outgoingMails.update(
          tx,
          current,
          { attempts, status: 'FAILED', lastError: failure.reason },
          'failed',
        );
      } else {
        await outgoingMails.update(tx, current, { attempts, lastError: failure.reason }, 'deferred');
        await enqueue(tx, deliverMail, { id }, { key: id, runAt: fromNow(tx.clock, waitAfter(attempts)) });
      }
    });
  },
};

async function attachmentsOf(context: Context, mail: OutgoingMail) {
  const attachments = (mail.attachments as MailAttachment[]).map(async ({ fileId, filename, contentId }) => {
    const file = await loadFile(context, fileId);
    return {
      filename,
      cid: contentId,
      contentType: file.contentType,
      content: await buffer(await readFile(context, file)),
    };
  });
  return Promise.all(attachments);
}

/** Succeeds if the server takes the mail for anyone, and returns the recipients for whom it did not. */
async function transmit(context: Context, mail: OutgoingMail): Promise<string[]> {
  const { smtpUrl, mailFrom, secretKey } = context.services.settings;
  const transport = createTransport({ url: smtpUrl, connectionTimeout: 15 * SECOND, socketTimeout: MINUTE });
  try {
    const { rejected = [] } = await transport.sendMail({
      from: { name: mail.senderName, address: mailFrom },
      to: mail.recipients.map((address) => ({ name: '', address })),
      subject: mail.subject,
      text: mail.isConfidential ? decrypt(secretKey, mail.text) : mail.text,
      html: mail.html ?? undefined,
      attachments: await attachmentsOf(context, mail),
      messageId: mail.internetMessageId,
      inReplyTo: mail.references.at(-1),
      references: mail.references,
      headers: mail.isAutomatic ? { 'Auto-Submitted': 'auto-replied' } : undefined,
    });
    return rejected;
  } finally {
    transport.close();
  }
}

/** A 5xx answer about this mail is final. One about our password is not: the operator can mend that. */
function isRefusal(error: unknown): boolean {
  const { responseCode = 0, code } = error as { responseCode?: number; code?: string };
  return responseCode >= 500 && code !== 'EAUTH';
}
