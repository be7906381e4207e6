import type { Transaction } from '../../../platform/context.ts';
import type { Contact, Ticket, TicketVisitor } from '../../../platform/database/generated/client.ts';
import { sendToContacts } from '../messages/send-to-contacts.ts';
import { contactsOf, MAX_CONTACTS, mayJoin, setContacts } from '../tickets/contacts.ts';
import { updateTicket } from '../tickets/update-ticket.ts';
import { shutOutStrangers } from './audience.ts';
import { contactFor } from './contact.ts';
import { lockVisitor, ticketVisitors } from './visitor.ts';

const MAX_LATE_MAILS = 10;

/** Owning some address is no way back onto a customer's ticket: it must be one of that customer's. */
function belongsOn(ticket: Ticket, visitor: TicketVisitor, contact: Contact): boolean {
  if (ticket.customerId && contact.customerId === ticket.customerId) return true;
  return visitor.seesReplies && mayJoin(contact, ticket.customerId ?? contact.customerId);
}

/** Replies that staff wrote while there was nobody to mail them to. */
async function mailWhatIsOwed(tx: Transaction, ticket: Ticket, visitorId: string, contact: Contact) {
  const owed = await tx.db.message.findMany({
    where: { readers: { some: { visitorId, isMailOwed: true } }, deletedAt: null, outgoingMailId: null },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: MAX_LATE_MAILS,
  });
  for (const message of owed.reverse()) await sendToContacts(tx, ticket, message, [contact]);
}

/** Makes the visitor a contact, and puts them on the ticket if they belong there. Repeating it does nothing. */
export async function confirmAddress(tx: Transaction, visitorId: string): Promise<void> {
  const { visitor, ticket: before } = await lockVisitor(tx, visitorId);
  if (visitor.contactId || !visitor.email) return;

  const contact = await contactFor(tx, visitor.email, visitor.name);
  const others = await contactsOf(tx, before.id);
  const isOn = others.some(({ id }) => id === contact.id);
  const seesReplies = isOn || (others.length < MAX_CONTACTS && belongsOn(before, visitor, contact));
  await ticketVisitors.update(tx, visitor, { contactId: contact.id, seesReplies }, 'confirmed');
  if (!seesReplies) return;

  const joined = await setContacts(tx, before, [...others, contact]);
  const ticket = await updateTicket(tx, joined, { customerId: before.customerId ?? contact.customerId });
  await shutOutStrangers(tx, ticket);
  await mailWhatIsOwed(tx, ticket, visitor.id, contact);
}
