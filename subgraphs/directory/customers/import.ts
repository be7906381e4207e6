import { z } from 'zod';
import type { Customer } from '../../../platform/database/generated/client.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { invalidField } from '../../../platform/errors.ts';
import {
  column,
  defineImporter,
  needed,
  savedAs,
  type RowValues,
} from '../../../platform/imports/importer.ts';
import { lookUpCustomers } from '../../../platform/imports/lookup.ts';
import { storedAddress, type Address } from '../../../platform/input/address.ts';
import { countryCode, language, line, vatNumber } from '../../../platform/input/fields.ts';
import { customers, mailDomains } from './customer.ts';

const regionNames = ['en', 'fr', 'nl', 'de', 'es'].map(
  (locale) => new Intl.DisplayNames(locale, { type: 'region' }),
);

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
let countries: Map<string, string> | undefined;

/** A country's name becomes its code. */
function codeOfCountry(written: unknown): unknown {
  countries ??= new Map(
    LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
      .filter((code) => countryCode.safeParse(code).data === code)
      .flatMap((code) => regionNames.map((names): [string, string] => [fold(names.of(code) ?? code), code])),
  );
  return countries.get(fold(String(written))) ?? written;
}

const columns = {
  id: column(line(100)),
  name: column(
    line(200),
    'text',
    'customer, customer name, company, company name, organisation, organization, nom, naam',
  ),
  vatNumber: column(vatNumber, 'code', 'vat, vat no, vat id, tva, numéro de tva, btw, btw-nummer'),
  'address.street': column(line(200), 'text', 'street, address, address 1, rue, adresse, straat, adres'),
  'address.postalCode': column(line(20), 'code', 'postal code, postcode, zip, zip code, code postal'),
  'address.city': column(line(100), 'text', 'city, town, ville, stad, plaats'),
  'address.countryCode': column(
    z.preprocess(codeOfCountry, countryCode),
    'text',
    'country, country code, address.country, pays, land',
  ),
  mailDomains: column(mailDomains, 'list', 'domains, domain, mail domain'),
  language: column(language, 'text', 'langue, taal, locale'),
};

function addressIn(values: RowValues<typeof columns>, before: Customer | null): Address | undefined {
  const parts = ['street', 'postalCode', 'city', 'countryCode'] as const;
  if (parts.every((part) => values[`address.${part}`] === undefined)) return undefined;

  const stored = storedAddress(before?.address ?? null);
  const partOf = (part: keyof Address) => {
    const value = values[`address.${part}`] ?? stored?.[part];
    if (!value)
      throw invalidField(
        `address.${part}`,
        'An address needs a street, a postal code, a city and a country.',
      );
    return value;
  };
  return {
    street: partOf('street'),
    postalCode: partOf('postalCode'),
    city: partOf('city'),
    countryCode: partOf('countryCode'),
  };
}

/** A customer is known by its id, its VAT number, or its name where no other VAT number says otherwise. */
export const customerImport = defineImporter({
  resource: 'customers',
  permission: 'customers:write',
  columns,
  async begin(tx) {
    const known = await lookUpCustomers(tx);

    return async (values) => {
      const { id, name, vatNumber, mailDomains, language } = values;
      const match =
        known.find(id, 'id', (each) => each.id === id) ??
        known.find(name, 'name', (each) => each.vatNumber !== null && each.vatNumber === vatNumber) ??
        known.find(vatNumber, 'vatNumber') ??
        known.find(name, 'name', (each) => !vatNumber || !each.vatNumber);

      const before = match ? await customers.lock(tx, match.id) : null;
      const changes = { vatNumber, mailDomains, language, address: addressIn(values, before) };
      if (before) return savedAs(before, await customers.update(tx, before, { ...changes, name }));
      const created = await customers.create(tx, { ...changes, name: needed(name, 'name') });
      known.add(created);
      return savedAs(null, created);
    };
  },
});
