import { createTransport, type Transporter } from 'nodemailer';
import { MINUTE, SECOND } from '../clock.ts';
import type { Context } from '../context.ts';
import type { OutgoingMail } from '../database/generated/client.ts';
import { messageOf } from '../errors.ts';

/** The other side will never take this mail, so it is not tried again. */
export class MailRefusedError extends Error {}

/** Hands a finished message over. It succeeds if anyone is accepted, and returns the recipients who are not. */
export type Transport = (mail: OutgoingMail, raw: Buffer) => Promise<string[]>;

export const SMTP_TIMEOUTS = { connectionTimeout: 15 * SECOND, socketTimeout: MINUTE };

export async function sendBySmtp(smtp: Transporter, mail: OutgoingMail, raw: Buffer): Promise<string[]> {
  try {
    const envelope = { from: mail.senderAddress ?? undefined, to: [...mail.recipients, ...mail.cc] };
    return ((await smtp.sendMail({ envelope, raw })) as { rejected?: string[] }).rejected ?? [];
  } catch (error) {
    // A 5xx answer about this mail is final. One about our password is not: that can be mended.
    const { responseCode = 0, code } = error as { responseCode?: number; code?: string };
    throw responseCode >= 500 && code !== 'EAUTH' ? new MailRefusedError(messageOf(error)) : error;
  } finally {
    smtp.close();
  }
}

/** The operator's `SMTP_URL`. */
export function serverTransport({ services: { settings } }: Context): Transport {
  return (mail, raw) => sendBySmtp(createTransport({ url: settings.smtpUrl, ...SMTP_TIMEOUTS }), mail, raw);
}

/** The transport of the mailbox that the mail is from, if that has one of its own. */
export async function ownTransport(
  context: Context,
  { mailboxId }: OutgoingMail,
): Promise<Transport | undefined> {
  const transportOf = context.services.subgraphs.find((subgraph) => subgraph.transportOf)?.transportOf;
  return mailboxId ? transportOf?.(context, mailboxId) : undefined;
}
