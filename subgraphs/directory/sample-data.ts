import type { Transaction } from '../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../platform/mail/outbox.ts';
import { contacts } from './contacts/contact.ts';
import { customers } from './customers/customer.ts';
import { users } from './users/user.ts';

const CUSTOMERS = [
  {
    name: 'Sample Bakery',
    domain: 'bakery',
    city: 'Ghent',
    postalCode: '9000',
    countryCode: 'BE',
    language: 'nl',
    desks: ['Shop', 'Accounts'],
  },
  {
    name: 'Sample Dental Practice',
    domain: 'dental',
    city: 'Lille',
    postalCode: '59000',
    countryCode: 'FR',
    language: 'fr',
    desks: ['Reception'],
  },
  {
    name: 'Sample Freight',
    domain: 'freight',
    city: 'Rotterdam',
    postalCode: '3011 AA',
    countryCode: 'NL',
    language: 'en',
    desks: ['Planning', 'Warehouse'],
  },
  {
    name: 'Sample Architects',
    domain: 'architects',
    city: 'Brussels',
    postalCode: '1000',
    countryCode: 'BE',
    language: 'en',
    desks: ['Studio'],
  },
];

/** Sample users have no password, so nobody can sign in as one. */
export async function addSampleData(tx: Transaction): Promise<void> {
  await users.create(tx, { name: 'Sample Agent', email: `agent@${SAMPLE_DOMAIN}`, role: 'AGENT' });
  await users.create(tx, { name: 'Sample Bookkeeper', email: `billing@${SAMPLE_DOMAIN}`, role: 'BILLING' });

  // Numbers from 07700 900000 are set aside in Britain for fiction.
  let phone = 447700900100;
  for (const { name, domain, language, desks, ...place } of CUSTOMERS) {
    const mailDomain = `${domain}.${SAMPLE_DOMAIN}`;
    const address = { street: '1 Example Street', ...place };
    const customer = await customers.create(tx, { name, language, address, mailDomains: [mailDomain] });
    for (const desk of desks) {
      await contacts.create(tx, {
        customerId: customer.id,
        name: `${desk} at ${name}`,
        email: `${desk.toLowerCase()}@${mailDomain}`,
        phone: `+${phone++}`,
      });
    }
  }
}
