import type { Context, Transaction } from '../../../../platform/context.ts';
import type { Contact, IncomingMail } from '../../../../platform/database/generated/client.ts';
import { escapeLike } from '../../../../platform/entities/search-text.ts';
import { email } from '../../../../platform/input/fields.ts';
import { callSubgraph, graphql } from '../../../../platform/internal/client.ts';

const CREATE_CONTACT = graphql(`
  mutation CreateContactForMail($input: CreateContactInput!) {
    createContact(input: $input) {
      id
    }
  }
`);

/** Sharing one of these says nothing of where someone works. */
const PUBLIC_PROVIDERS =
  /^(gmail|googlemail|outlook|hotmail|live|msn|yahoo|ymail|aol|icloud|me|mac|gmx|web|proton|protonmail|mail|yandex|orange|free|laposte|telenet|skynet|qq|163)\.[a-z.]+$/;

const domainOf = (address: string) => address.slice(address.lastIndexOf('@') + 1);
const theOnly = (ids: (string | null)[]) => (ids.length === 1 ? (ids[0] ?? null) : null);

export function contactWith({ db }: Context, address: string): Promise<Contact | null> {
  return db.contact.findFirst({ where: { email: address } });
}

async function customerIdsWith({ db }: Context, domains: string[]): Promise<string[]> {
  const found = await db.customer.findMany({
    where: { mailDomains: { hasSome: domains } },
    select: { id: true },
    orderBy: { id: 'asc' },
    take: 2,
  });
  return found.map(({ id }) => id);
}

/** Null unless exactly one customer has the address's domain. */
export async function customerByDomain(context: Context, address: string): Promise<string | null> {
  return theOnly(await customerIdsWith(context, [domainOf(address)]));
}

/** A guess for staff to confirm: the sender's own customer, one with a parent domain, or that of their colleagues. */
export async function suggestCustomer(
  context: Context,
  { senderAddress }: IncomingMail,
): Promise<string | null> {
  if (!senderAddress) return null;
  const domain = domainOf(senderAddress);
  const parents = domain.split('.').map((_, index, labels) => labels.slice(index).join('.'));
  const known =
    (await contactWith(context, senderAddress))?.customerId ?? (await customerIdsWith(context, parents))[0];
  if (known || PUBLIC_PROVIDERS.test(domain)) return known ?? null;

  const where = { email: { endsWith: `@${escapeLike(domain)}` }, customerId: { not: null } };
  const colleagues = await context.db.contact.groupBy({ by: ['customerId'], where });
  return theOnly(colleagues.map(({ customerId }) => customerId));
}

/** The sender's contact, made for this customer if there is none. Null for an address that could not be answered. */
export async function ensureContact(
  tx: Transaction,
  { senderAddress, senderName }: Pick<IncomingMail, 'senderAddress' | 'senderName'>,
  customerId: string | null,
): Promise<Contact | null> {
  if (!senderAddress || !email.safeParse(senderAddress).success) return null;
  const known = await contactWith(tx, senderAddress);
  if (known) return known;

  const name = senderName && [...senderName].slice(0, 100).join('');
  await callSubgraph(tx, 'directory', CREATE_CONTACT, { input: { customerId, name, email: senderAddress } });
  return contactWith(tx, senderAddress);
}
