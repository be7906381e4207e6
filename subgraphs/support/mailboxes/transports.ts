import type { Context } from '../../../platform/context.ts';
import type { Mailbox, MailTransport, OutgoingMail } from '../../../platform/database/generated/client.ts';
import type { Transport } from '../../../platform/mail/transport.ts';
import { mailgun } from '../mail/mailgun/transport.ts';
import { inOneLine, recordOutcome } from './health.ts';
import { mailboxes } from './mailbox.ts';
import { smtp } from './smtp.ts';

export interface OwnTransport {
  /** As `Transport`: it returns the recipients who were refused. */
  send(context: Context, mailbox: Mailbox, mail: OutgoingMail, raw: Buffer): Promise<string[]>;
  /** Signs in and sends nothing. It throws what is wrong. */
  check(context: Context, mailbox: Mailbox): Promise<void>;
}

/** `SERVER` has no entry: the outbox itself knows the operator's server. */
export const TRANSPORTS: Partial<Record<MailTransport, OwnTransport>> = { SMTP: smtp, MAILGUN: mailgun };

export async function transportOf(context: Context, mailboxId: string): Promise<Transport | undefined> {
  const mailbox = await mailboxes.load(context, mailboxId);
  const own = mailbox && TRANSPORTS[mailbox.transport];
  if (!own) return undefined;

  // Failing to note the outcome must not pass for a failure to send, or the mail would go twice.
  const note = (message: string | null) =>
    recordOutcome(context, mailboxId, 'sendingError', message).catch((error: unknown) =>
      context.services.log.error({ err: error, mailboxId }, "could not note a mailbox's state"),
    );
  return async (mail, raw) => {
    try {
      const refused = await own.send(context, mailbox, mail, raw);
      await note(null);
      return refused;
    } catch (error) {
      await note(inOneLine(error));
      throw error;
    }
  };
}
