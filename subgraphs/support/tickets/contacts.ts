import type { Context, Transaction } from '../../../platform/context.ts';
import type { Contact, Ticket } from '../../../platform/database/generated/client.ts';
import { invalidField } from '../../../platform/errors.ts';
import { loadMany } from '../../../platform/loader.ts';
import { nameOfContact, requireContacts } from '../directory.ts';
import { shutOutDetached } from '../visitors/audience.ts';
import { lockTicket, tickets } from './ticket.ts';

export const MAX_CONTACTS = 50;

const loadLinks = loadMany(
  ({ db }, ids) =>
    db.ticketContact.findMany({
      where: { ticketId: { in: ids } },
      include: { contact: true },
      orderBy: { id: 'asc' },
    }),
  (link) => link.ticketId,
);

/** Everyone who is on the ticket, in the order in which they joined it. */
export async function contactsOf(context: Context, ticketId: string): Promise<Contact[]> {
  return (await loadLinks(context, ticketId)).map(({ contact }) => contact);
}

export const mayJoin = (contact: Contact, customerId: string | null): boolean =>
  contact.customerId === null || contact.customerId === customerId;

/** Replies go to a ticket's contacts, so another customer's people can never be among them. */
export function checkMayJoin(contacts: Contact[], customerId: string | null, path: string): void {
  const stranger = contacts.find((contact) => !mayJoin(contact, customerId));
  if (stranger)
    throw invalidField(path, `${nameOfContact(stranger)} is not a contact of this ticket's customer.`);
}

/** Makes these the contacts of a locked ticket. If its main contact is not among them, the first takes over. */
export async function setContacts(tx: Transaction, ticket: Ticket, wanted: Contact[]): Promise<Ticket> {
  const before = await contactsOf(tx, ticket.id);
  const ids = [...new Set(wanted.map(({ id }) => id))];
  const added = ids.filter((id) => !before.some((contact) => contact.id === id));
  if (added.length === 0 && ids.length === before.length) return ticket;

  await tx.db.ticketContact.deleteMany({ where: { ticketId: ticket.id, contactId: { notIn: ids } } });
  if (before.some(({ id }) => !ids.includes(id))) await shutOutDetached(tx, ticket.id, ids);
  await tx.db.ticketContact.createMany({
    data: added.map((contactId) => ({ ticketId: ticket.id, contactId })),
  });
  const contactId = ids.find((id) => id === ticket.contactId) ?? ids[0] ?? null;
  const after = await tx.db.ticket.update({ where: { id: ticket.id }, data: { contactId } });
  await tickets.recordChange(tx, after, 'contactsChanged', {
    before: { contacts: before.map(nameOfContact) },
    after: { contacts: (await contactsOf(tx, ticket.id)).map(nameOfContact) },
  });
  return after;
}

export async function changeTicketContacts(
  tx: Transaction,
  id: string,
  { attach = [], detach = [] }: { attach?: string[]; detach?: string[] },
): Promise<Ticket> {
  const ticket = await lockTicket(tx, id);
  const joining = await requireContacts(tx, attach, 'attach');
  await requireContacts(tx, detach, 'detach');
  checkMayJoin(joining, ticket.customerId, 'attach');

  const before = await contactsOf(tx, id);
  const wanted = [...before, ...joining].filter((contact) => !detach.includes(contact.id));
  if (before.length > 0 && wanted.length === 0)
    throw invalidField('detach', "A ticket's last contact cannot be detached.");
  if (new Set(wanted.map((contact) => contact.id)).size > MAX_CONTACTS)
    throw invalidField('attach', `A ticket has at most ${MAX_CONTACTS} contacts.`);
  return setContacts(tx, ticket, wanted);
}
