import { issueRecordToken, type TokenKind } from '../../../platform/access/record-token.ts';
import { DAY, fromNow, HOUR } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Ticket, TicketVisitor } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { ApiError } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { mailboxFor } from '../mailboxes/envelope.ts';
import { ticketVisitors } from './visitor.ts';

export const CONFIRM_PATH = '/confirm-address';
export const LINK_DAYS = 7;
export const CONFIRMATION_TOKEN: TokenKind = { name: 'confirmation', lifetimeMs: LINK_DAYS * DAY };

const MAX_TO_AN_INBOX_A_DAY = 3;
const MAX_AN_HOUR = 200;
const FROM_ONE_ADDRESS: RateLimit = {
  name: 'confirmation mails from one address',
  count: 10,
  perSeconds: 24 * 3600,
  isAlwaysOn: true,
};

/** Many providers deliver `j.doe+anything@` to `jdoe@`. */
function inboxOf(address: string): string {
  const [local = '', domain = ''] = address.split('@');
  return `${local.replace(/\+.*/, '').replaceAll('.', '')}@${domain}`;
}

async function isWithinCaps(context: Context, inbox: string): Promise<boolean> {
  const { db, clock, services, caller, organizationId } = context;
  const sentWithin = (duration: number, where = {}) =>
    db.ticketVisitor.count({ where: { ...where, confirmationSentAt: { gt: fromNow(clock, -duration) } } });
  if ((await sentWithin(DAY, { inbox })) >= MAX_TO_AN_INBOX_A_DAY || (await sentWithin(HOUR)) >= MAX_AN_HOUR)
    return false;

  try {
    await services.rateLimiter.consume(FROM_ONE_ADDRESS, `${organizationId} ${caller.address}`);
    return true;
  } catch (error) {
    if (error instanceof ApiError) return false;
    throw error;
  }
}

/**
 * The one mail that an unproved address gets. It holds nothing that the visitor wrote. Past a cap it is left
 * out, and the ticket goes on in the widget.
 */
export async function askForConfirmation(
  tx: Transaction,
  visitor: TicketVisitor,
  ticket: Ticket,
): Promise<TicketVisitor> {
  if (!visitor.email) return visitor;
  const inbox = inboxOf(visitor.email);
  await lockName(tx, 'confirmation mails');
  if (!(await isWithinCaps(tx, inbox))) return visitor;

  const { name, slug } = await currentOrganization(tx);
  const mailbox = await mailboxFor(tx, ticket);
  const query = new URLSearchParams({
    org: slug,
    token: issueRecordToken(tx, CONFIRMATION_TOKEN, visitor.id),
  });
  await sendMail(tx, {
    ...(mailbox && { mailboxId: mailbox.id, senderName: mailbox.name, senderAddress: mailbox.address }),
    recipients: [visitor.email],
    subject: `Confirm your address to get our replies [#${ticket.number}]`,
    text: [
      `Someone gave this address when they asked ${name} for help, in ticket ${ticket.number}.`,
      `If that was you, confirm it within ${LINK_DAYS} days, and we will mail you our replies:`,
      `${tx.services.settings.publicUrl}${CONFIRM_PATH}?${query.toString()}`,
      'If it was not you, ignore this mail. You will get no other about this ticket.',
    ].join('\n\n'),
    isAutomatic: true,
    // Staff who could read the link in the outbox could confirm anyone's address.
    isConfidential: true,
  });
  return ticketVisitors.update(
    tx,
    visitor,
    { inbox, confirmationSentAt: tx.clock.now() },
    'confirmationSent',
  );
}
