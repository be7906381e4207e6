import { createTransport, type Transporter } from 'nodemailer';
import { MINUTE, SECOND } from '../clock.ts';
import type { Context } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { messageOf } from '../errors.ts';
import { withDeadline } from '../network/deadline.ts';

/** The other side will never take this mail, so it is not tried again. */
export class MailRefusedError extends Error {}

/** Hands a finished message over. It succeeds if anyone is accepted, and returns the recipients who are not. */
export type Transport = (mail: OutgoingMail, raw: Buffer) => Promise<string[]>;

export const SMTP_TIMEOUTS = {
  connectionTimeout: 15 * SECOND,
  greetingTimeout: 15 * SECOND,
  socketTimeout: MINUTE,
};

export async function sendBySmtp(smtp: Transporter, mail: OutgoingMail, raw: Buffer): Promise<string[]> {
  try {
    const envelope = { from: mail.senderAddress ?? undefined, to: [...mail.recipients, ...mail.cc] };
    const sent = smtp.sendMail({ envelope, raw }) as Promise<{ rejected?: string[] }>;
    return (await withDeadline(sent, 10 * MINUTE, 'The SMTP server')).rejected ?? [];
  } catch (error) {
    // A 5xx answer about this mail is final. One about our password is not: that can be mended.
    const { responseCode = 0, code } = error as { responseCode?: number; code?: string };
    throw responseCode >= 500 && code !== 'EAUTH' ? new MailRefusedError(messageOf(error)) : error;
  } finally {
    smtp.close();
  }
}

/** Connects and signs in, and sends nothing. */
export async function checkSmtp(smtp: Transporter): Promise<void> {
  try {
    await withDeadline(smtp.verify(), 30 * SECOND, 'The SMTP server');
  } finally {
    smtp.close();
  }
}

export async function checkServerTransport({ services: { settings } }: Context): Promise<void> {
  if (!settings.smtpUrl) throw new Error('The operator has not set SMTP_URL, so mail waits in the outbox.');
  await checkSmtp(createTransport({ url: settings.smtpUrl, ...SMTP_TIMEOUTS }));
}

/** The operator's `SMTP_URL`. */
export function serverTransport({ services: { settings } }: Context): Transport {
  return (mail, raw) => sendBySmtp(createTransport({ url: settings.smtpUrl, ...SMTP_TIMEOUTS }), mail, raw);
}

/** The transport of the mailbox that the mail is from, if that has one of its own. */
export async function ownTransport(
  context: Context,
  { mailboxId }: Pick<OutgoingMail, 'mailboxId'>,
): Promise<Transport | undefined> {
  const transportOf = context.services.subgraphs.find((subgraph) => subgraph.transportOf)?.transportOf;
  return mailboxId ? transportOf?.(context, mailboxId) : undefined;
}

export async function isWaitingForTransport(context: Context, mail: OutgoingMail): Promise<boolean> {
  if (mail.status !== 'WAITING' || context.services.settings.smtpUrl) return false;
  return (await ownTransport(context, mail)) === undefined;
}
