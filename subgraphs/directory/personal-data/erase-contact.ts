import type { Transaction } from '../../../platform/context.ts';
import type { Contact } from '../../../platform/database/generated/client.ts';
import { dropUnusedFiles } from '../../../platform/files/drop-files.ts';
import {
  idsOf,
  mentionsOf,
  withoutAddresses,
  type Person,
  type Traces,
} from '../../../platform/personal-data.ts';
import { contacts } from '../contacts/contact.ts';
import { eraseFromAudit } from './erase-audit.ts';
import { eraseMail } from './erase-mail.ts';
import { personOf, sharesOf } from './person.ts';

const ERASED_NAME = 'Erased contact';

async function eraseNotifications({ db }: Transaction, person: Person, recordIds: string[]): Promise<void> {
  const naming = await db.notification.findMany({
    where: { OR: mentionsOf(person).map((title) => ({ title })) },
  });
  const theirs = naming.filter(({ title }) => withoutAddresses(title, person) !== title);
  await db.notification.deleteMany({
    where: { OR: [{ id: { in: idsOf(theirs) } }, { entityId: { in: recordIds } }] },
  });
}

/** Each subgraph clears its own tables, and the directory then clears what they left in the platform's. */
export async function eraseContact(tx: Transaction, id: string): Promise<Contact> {
  const contact = await contacts.lock(tx, id);
  const person = await personOf(tx, contact);

  const traces: Traces[] = [];
  for (const share of sharesOf(tx)) traces.push(await share.erase(tx, person));
  const all = (kind: keyof Traces) => traces.flatMap((each) => each[kind] ?? []);
  traces.push(await eraseMail(tx, person, all('subjectMarks')));

  const recordIds = [id, ...all('recordIds')];
  await dropUnusedFiles(tx, all('fileIds'));
  await eraseNotifications(tx, person, recordIds);
  await tx.db.webhookDelivery.deleteMany({
    where: { recordIds: { hasSome: recordIds }, eventType: { not: 'contact.erased' } },
  });

  const emptied = { name: ERASED_NAME, email: null, phone: null, erasedAt: tx.clock.now() };
  const erased = await contacts.update(tx, contact, emptied, 'erased');
  // Last, since the erasure's own entries hold what it replaced.
  await eraseFromAudit(tx, person, recordIds);
  return erased;
}
