import type { Context } from '../../../platform/context.ts';
import type { Contact } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { ERASED, type Person, type PersonalData } from '../../../platform/personal-data.ts';

export function sharesOf({ services }: Context): PersonalData[] {
  return services.subgraphs.flatMap(({ personalData }) => personalData ?? []);
}

/** The audit log knows what a contact was called before, and where else they were written to. */
export async function personOf(context: Context, contact: Contact): Promise<Person> {
  const { db } = context;
  const entries = await db.auditEntry.findMany({ where: { entityId: contact.id } });
  const states = [contact, ...entries.flatMap(({ before, after }) => [before, after])] as Record<
    string,
    unknown
  >[];
  const valuesOf = (column: string) =>
    [...new Set(states.map((state) => state[column]))].filter(
      (value): value is string => typeof value === 'string' && value !== ERASED,
    );

  // A former address that someone else has now is theirs.
  const former = { email: { in: valuesOf('email').filter((address) => address !== contact.email) } };
  const holders = [
    ...(await db.contact.findMany({ where: former })),
    ...(await db.user.findMany({ where: former })),
  ];
  const known = {
    contactId: contact.id,
    names: valuesOf('name'),
    phones: valuesOf('phone'),
    addresses: valuesOf('email').filter((address) => !holders.some(({ email }) => email === address)),
  };

  const ticketsOf = sharesOf(context).find((share) => share.ticketsOf)?.ticketsOf;
  return { ...known, tickets: (await ticketsOf?.(context, known)) ?? [] };
}

export function mailsTo({ addresses }: Person): Where<'OutgoingMail'> {
  return { OR: [{ recipients: { hasSome: addresses } }, { cc: { hasSome: addresses } }] };
}
