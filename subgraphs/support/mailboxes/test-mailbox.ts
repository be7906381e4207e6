import type { Context } from '../../../platform/context.ts';
import type { Mailbox, MailIntake } from '../../../platform/database/generated/client.ts';
import { queueWaitingMail } from '../../../platform/mail/deliver.ts';
import { checkServerTransport } from '../../../platform/mail/transport.ts';
import { inOneLine, recordOutcome } from './health.ts';
import { checkImap } from './imap/connection.ts';
import { pollSoon } from './imap/poll-mailbox.ts';
import { mailboxes } from './mailbox.ts';
import { TRANSPORTS } from './transports.ts';

export interface ConnectionCheck {
  error: string | null;
}

export interface MailboxTest {
  receiving: ConnectionCheck | null;
  sending: ConnectionCheck;
}

/** Mail that is pushed to us has no connection to try. */
const INTAKE_CHECKS: Partial<Record<MailIntake, (context: Context, mailbox: Mailbox) => Promise<void>>> = {
  IMAP: checkImap,
};

const outcomeOf = (check: Promise<void>): Promise<ConnectionCheck> =>
  check.then(
    () => ({ error: null }),
    (error: unknown) => ({ error: inOneLine(error) }),
  );

/** What works again is put to work at once, rather than when its wait ends. */
export async function testMailbox(context: Context, id: string): Promise<MailboxTest> {
  const mailbox = await mailboxes.require(context, id);
  const checkIntake = INTAKE_CHECKS[mailbox.intake];
  const own = TRANSPORTS[mailbox.transport];
  const [receiving, sending] = await Promise.all([
    checkIntake ? outcomeOf(checkIntake(context, mailbox)) : null,
    outcomeOf(own ? own.check(context, mailbox) : checkServerTransport(context)),
  ]);

  await context.transaction(async (tx) => {
    if (receiving) await recordOutcome(tx, id, 'receivingError', receiving.error);
    if (own) await recordOutcome(tx, id, 'sendingError', sending.error);
    if (mailbox.intake === 'IMAP' && !receiving?.error) await pollSoon(tx, id);
    if (!sending.error) await queueWaitingMail(tx, id);
  });
  return { receiving, sending };
}
