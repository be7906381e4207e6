import { useRecordContext } from 'react-admin';
import type { TicketRecordFragment } from '../../api/generated/graphql.ts';

export type Ticket = TicketRecordFragment;

/** The open ticket, for the parts of the workspace. */
export function useTicket(): Ticket {
  const ticket = useRecordContext<Ticket>();
  if (!ticket) throw new Error('This belongs inside the ticket workspace.');
  return ticket;
}

export function nameOfContact(contact: {
  name?: string | null;
  email?: string | null;
  phone?: string | null;
}): string {
  return contact.name ?? contact.email ?? contact.phone ?? '';
}
