import { useTranslate } from 'react-admin';
import { nameOfContact } from '../use-ticket.ts';

type Contact = Parameters<typeof nameOfContact>[0];

interface Visitor {
  name?: string | null;
  email?: string | null;
  isEmailConfirmed: boolean;
}

/** Who wrote. A visitor who has proved nothing is never shown as a contact, even one that staff have added. */
export function useCustomerName(contact?: Contact | null, visitor?: Visitor | null): string {
  const translate = useTranslate();
  if (!visitor) return contact ? nameOfContact(contact) : translate('tickets.timeline.customer');
  const name = visitor.name ?? visitor.email;
  if (!name) return translate('tickets.visitors.nameless');
  return visitor.isEmailConfirmed ? name : translate('tickets.visitors.claimedName', { name });
}
