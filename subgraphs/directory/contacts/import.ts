import { validate as isUuid } from 'uuid';
import { z } from 'zod';
import { invalidField } from '../../../platform/errors.ts';
import { column, defineImporter, savedAs } from '../../../platform/imports/importer.ts';
import { customerColumn, lookUpCustomers } from '../../../platform/imports/lookup.ts';
import { email, line } from '../../../platform/input/fields.ts';
import { contacts, phone } from './contact.ts';

/** Address books write `Pat Payer <pat@example.com>` and `mailto:`. */
const bareAddress = (written: unknown) => String(written).replace(/^.*<([^<>]+)>$|^mailto:(.*)$/i, '$1$2');

/** A contact is known by its id or its address. One with no address is known by its name, phone and customer. */
export const contactImport = defineImporter({
  resource: 'contacts',
  permission: 'customers:write',
  columns: {
    id: column(line(100)),
    name: column(line(200), 'text', 'full name, contact, contact name, nom, naam'),
    firstName: column(line(100), 'text', 'given name, prénom, voornaam'),
    lastName: column(line(100), 'text', 'surname, family name, nom de famille, achternaam'),
    email: column(z.preprocess(bareAddress, email), 'text', 'mail, email address, courriel, adresse e-mail'),
    phone: column(phone, 'code', 'phone number, telephone, tel, mobile, téléphone, telefoon'),
    customer: customerColumn,
  },
  async begin(tx) {
    const knownCustomers = await lookUpCustomers(tx);

    return async ({ id, email, phone, customer, firstName, lastName, ...values }) => {
      // Beside a first name, "Nom" or "Name" is the last one.
      const isWhole = values.name && (lastName || values.name.includes(firstName ?? ''));
      const name = isWhole
        ? values.name
        : [firstName, lastName ?? values.name].filter(Boolean).join(' ') || undefined;
      const customerId = knownCustomers.require(customer, 'customer')?.id;

      const byId = id && isUuid(id) ? await contacts.load(tx, id) : null;
      if (byId?.erasedAt) throw invalidField('id', 'This contact was erased.');
      if (!byId && !name && !email && !phone)
        throw invalidField('name', 'Give a name, a mail address or a phone number.');
      const where = email
        ? { email }
        : { email: null, name: name ?? null, phone: phone ?? null, customerId: customerId ?? null };
      const match = byId ?? (await tx.db.contact.findFirst({ where }));

      const changes = { name, email, phone, customerId };
      const before = match && (await contacts.lock(tx, match.id));
      return savedAs(
        before,
        await (before ? contacts.update(tx, before, changes) : contacts.create(tx, changes)),
      );
    };
  },
});
