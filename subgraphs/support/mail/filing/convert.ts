import type { Transaction } from '../../../../platform/context.ts';
import type {
  Contact,
  IncomingMail,
  Message,
  Ticket,
} from '../../../../platform/database/generated/client.ts';
import { invalidField } from '../../../../platform/errors.ts';
import { storedRichText } from '../../../../platform/rich-text/render.ts';
import { mailboxes } from '../../mailboxes/mailbox.ts';
import { addMessage } from '../../messages/add-message.ts';
import { contactsOf, MAX_CONTACTS, mayJoin, setContacts } from '../../tickets/contacts.ts';
import { MAX_SUBJECT_LENGTH } from '../../tickets/inputs.ts';
import { openTicket } from '../../tickets/open-ticket.ts';
import { tickets } from '../../tickets/ticket.ts';
import { incomingMails } from '../incoming-mail.ts';
import { customerByDomain, ensureContact } from './senders.ts';

/** The customer's own known contacts who were copied in. Nobody is made a contact by being copied. */
async function copiedContacts(
  { db }: Transaction,
  mail: IncomingMail,
  customerId: string | null,
): Promise<Contact[]> {
  if (!customerId) return [];
  return db.contact.findMany({
    where: { customerId, email: { in: [...mail.recipients, ...mail.cc] } },
    take: MAX_CONTACTS - 1,
  });
}

async function markFiled(
  tx: Transaction,
  mail: IncomingMail,
  place: { ticketId: string; messageId?: string },
): Promise<IncomingMail> {
  await tx.db.attachment.updateMany({ where: { incomingMailId: mail.id }, data: place });
  return incomingMails.update(tx, mail, { ...place, status: 'FILED', queueReason: null }, 'filed');
}

export async function fileAsTicket(
  tx: Transaction,
  mail: IncomingMail,
  customerId: string | null,
): Promise<{ mail: IncomingMail; ticket: Ticket }> {
  const sender = await ensureContact(tx, mail, customerId);
  if (sender && customerId && !mayJoin(sender, customerId)) {
    throw invalidField('customerId', `${sender.email} is another customer's contact.`);
  }
  const mailbox = await mailboxes.load(tx, mail.mailboxId);
  const ticket = await openTicket(
    tx,
    {
      subject: [...mail.subject].slice(0, MAX_SUBJECT_LENGTH).join('') || '(no subject)',
      body: storedRichText(mail.body),
      customerId,
      contactId: sender?.id,
      contactIds: (await copiedContacts(tx, mail, customerId)).map(({ id }) => id),
      teamId: mailbox?.teamId,
      mailboxId: mailbox?.id,
      openedAt: mail.createdAt,
    },
    'MAIL',
  );
  return { ticket, mail: await markFiled(tx, mail, { ticketId: ticket.id }) };
}

/** Takes a locked ticket. A new sender belongs to its customer only if their domain says so. */
export async function fileAsReply(
  tx: Transaction,
  mail: IncomingMail,
  ticket: Ticket,
): Promise<{ mail: IncomingMail; message: Message }> {
  const sender = await ensureContact(tx, mail, await customerByDomain(tx, mail.senderAddress ?? ''));
  const message = await addMessage(
    tx,
    { ticketId: ticket.id, content: storedRichText(mail.body), kind: 'EMAIL', contactId: sender?.id },
    'MAIL',
  );

  const current = await contactsOf(tx, ticket.id);
  const copied = await copiedContacts(tx, mail, ticket.customerId);
  if (current.length + copied.length <= MAX_CONTACTS)
    await setContacts(tx, await tickets.require(tx, ticket.id), [...current, ...copied]);
  return { message, mail: await markFiled(tx, mail, { ticketId: ticket.id, messageId: message.id }) };
}
