import { HOUR } from '../../../../platform/clock.ts';
import type { Transaction } from '../../../../platform/context.ts';
import type { IncomingMail } from '../../../../platform/database/generated/client.ts';
import { ourMailAmong } from '../../../../platform/mail/outgoing-mail.ts';
import { mailboxes } from '../../mailboxes/mailbox.ts';
import { recordMailedReport } from '../delivery/mailed-report.ts';
import { incomingMails } from '../incoming-mail.ts';
import type { ReadMail } from '../reading/read-mail.ts';
import { acknowledge, ticketsOpenedBy } from './acknowledge.ts';
import { fileAsReply, fileAsTicket } from './convert.ts';
import { findTicket } from './find-ticket.ts';
import { holdMail } from './queue.ts';
import { contactWith, customerByDomain } from './senders.ts';

/** More than this from one sender is a runaway script, and waits in the queue. */
const MAX_TICKETS_AN_HOUR = 100;

/** A robot's mail is kept with the mail that set it off. It opens nothing, and is never answered. */
async function fileRobot(tx: Transaction, mail: IncomingMail, read: ReadMail): Promise<IncomingMail> {
  const cause = await ourMailAmong(tx, [...(read.report?.messageIds ?? []), ...read.references]);
  if (!cause) return holdMail(tx, mail, 'AUTOMATIC');
  await recordMailedReport(tx, mail, read, cause);
  return incomingMails.update(tx, mail, { status: 'ATTACHED', outgoingMailId: cause.id }, 'attached');
}

async function isOurOwn(
  tx: Transaction,
  { internetMessageId, senderAddress }: IncomingMail,
): Promise<boolean> {
  if (senderAddress === tx.services.settings.mailFrom) return true;
  if (senderAddress && (await tx.db.mailbox.count({ where: { address: senderAddress } })) > 0) return true;
  return internetMessageId !== null && (await ourMailAmong(tx, [internetMessageId])) !== undefined;
}

/** Decides what a stored mail becomes: a reply, a ticket, a robot's remark, or an entry in the queue. */
export async function fileMail(tx: Transaction, mail: IncomingMail, read: ReadMail): Promise<IncomingMail> {
  const { senderAddress } = mail;
  if (mail.parseError) return holdMail(tx, mail, 'UNREADABLE');
  if (mail.kind !== 'MESSAGE') return fileRobot(tx, mail, read);
  if (await isOurOwn(tx, mail)) return holdMail(tx, mail, 'OWN_MAIL');
  if (!senderAddress) return holdMail(tx, mail, 'UNKNOWN_SENDER');

  const ticket = await findTicket(tx, mail, read.references);
  if (ticket?.isOpen) return (await fileAsReply(tx, mail, ticket)).mail;
  if (ticket) return holdMail(tx, mail, 'CLOSED_TICKET', { ticketId: ticket.id });

  const contact = await contactWith(tx, senderAddress);
  const customerId = contact?.customerId ?? (await customerByDomain(tx, senderAddress));
  const mailbox = await mailboxes.load(tx, mail.mailboxId);
  if (!contact && !customerId && !mailbox?.opensTicketsForAnyone) return holdMail(tx, mail, 'UNKNOWN_SENDER');
  const isFlood =
    tx.services.settings.hasRateLimits &&
    (await ticketsOpenedBy(tx, senderAddress, HOUR)) >= MAX_TICKETS_AN_HOUR;
  if (isFlood) return holdMail(tx, mail, 'TOO_MANY');

  const filed = await fileAsTicket(tx, mail, customerId);
  if (mailbox?.acknowledges && !read.isBulk) await acknowledge(tx, mailbox, filed.ticket, senderAddress);
  return filed.mail;
}
