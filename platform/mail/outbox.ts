import { randomUUID } from 'node:crypto';
import type { Transaction } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { currentOrganization } from '../directory.ts';
import { conflict } from '../errors.ts';
import { encrypt } from '../secrets.ts';
import { queueDelivery } from './deliver.ts';
import { outgoingMails, type MailAttachment } from './outgoing-mail.ts';
import { withoutSuppressed } from './suppression.ts';

/** Sample data's addresses end in this. Mail to them is shown in the outbox and never sent. */
export const SAMPLE_DOMAIN = 'sample.example';

export interface Mail {
  recipients: string[];
  cc?: string[];
  /** The organisation's name and `MAIL_FROM`, unless it is from a mailbox. */
  senderName?: string;
  senderAddress?: string;
  mailboxId?: string;
  replyTo?: string;
  subject: string;
  text: string;
  html?: string;
  attachments?: MailAttachment[];
  /** The Message-IDs of the thread, oldest first. */
  references?: string[];
  /** Asks other robots not to answer it (RFC 3834). */
  isAutomatic?: boolean;
  /** For mail with a sign-in link, which staff must not be able to read in the outbox. */
  isConfidential?: boolean;
  /** For mail that its recipient has just asked for, and would be locked out without. */
  ignoresSuppression?: boolean;
}

export const isSampleAddress = (address: string): boolean =>
  [`@${SAMPLE_DOMAIN}`, `.${SAMPLE_DOMAIN}`].some((end) => address.endsWith(end));

/** Puts a mail in the outbox. It leaves after the commit, and is retried until the server takes it. */
export async function sendMail(tx: Transaction, mail: Mail): Promise<OutgoingMail> {
  const { secretKey, mailFrom } = tx.services.settings;
  const organization = await currentOrganization(tx);
  const real = mail.recipients.filter((address) => !isSampleAddress(address));
  const isWithheld = real.length === 0;

  const queued = await outgoingMails.create(tx, {
    ...mail,
    recipients: isWithheld ? mail.recipients : real,
    ...(mail.isConfidential && { text: encrypt(secretKey, mail.text), html: null }),
    status: isWithheld ? 'WITHHELD' : 'WAITING',
    cc: mail.cc?.filter((address) => !isSampleAddress(address)),
    senderName: mail.senderName ?? organization.name,
    internetMessageId: `<${randomUUID()}@${(mail.senderAddress ?? mailFrom).split('@').at(-1)}>`,
  });
  if (isWithheld) return queued;
  if (!(await withoutSuppressed(tx, queued))) return outgoingMails.require(tx, queued.id);
  await queueDelivery(tx, queued);
  return queued;
}

export async function retryMail(tx: Transaction, id: string): Promise<OutgoingMail> {
  const mail = await outgoingMails.lock(tx, id);
  if (mail.status !== 'FAILED') throw conflict('Only a mail that failed can be sent again.');

  const waiting = await outgoingMails.update(tx, mail, { status: 'WAITING', attempts: 0 }, 'retried');
  if (!(await withoutSuppressed(tx, waiting)))
    throw conflict('Every recipient is suppressed. Lift that first.');
  await queueDelivery(tx, mail);
  return waiting;
}
