import type { Transaction } from '../../../platform/context.ts';
import type { Contact } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { customerByDomain, ensureContact } from '../mail/filing/senders.ts';

/** The contact of a proved address. As with mail, a new one belongs to the customer who has its domain. */
export async function contactFor(tx: Transaction, address: string, name?: string | null): Promise<Contact> {
  await lockName(tx, `contact:${address}`);
  const sender = { senderAddress: address, senderName: name ?? null };
  const contact = await ensureContact(tx, sender, await customerByDomain(tx, address));
  if (!contact) throw new Error('A proved address could not be made a contact.');
  return contact;
}
