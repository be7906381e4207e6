import type {
  BillingSettings,
  Customer,
  Prisma,
  VatCategory,
} from '../../../platform/database/generated/client.ts';
import { ApiError, invalidField } from '../../../platform/errors.ts';
import { storedAddress, type Address } from '../../../platform/input/address.ts';

/** The seller or the buyer, as an invoice keeps them. */
export type Party = {
  name: string;
  address: Address | null;
  vatNumber: string | null;
  iban: string | null;
  /** The rest are the seller's alone. */
  bic?: string | null;
  registrationNumber?: string | null;
  email?: string | null;
  phone?: string | null;
  footer?: string | null;
};

export function storedParty(column: Prisma.JsonValue): Party {
  return column as Party;
}

const inOneList = new Intl.ListFormat('en-GB');

/** Refuses, naming all that is missing, unless the settings hold what these VAT categories need. */
export function sellerOf(settings: BillingSettings, categories: VatCategory[]): Party {
  const {
    legalName,
    vatNumber,
    iban,
    bic,
    registrationNumber,
    email,
    phone,
    invoiceFooter: footer,
  } = settings;
  const address = storedAddress(settings.address);
  const isSubjectToVat = categories.some((category) => category !== 'OUT_OF_SCOPE');
  const missing = [
    { path: 'legalName', words: 'legal name', isMissing: !legalName },
    { path: 'address', words: 'address', isMissing: !address },
    { path: 'vatNumber', words: 'VAT number', isMissing: isSubjectToVat && !vatNumber },
  ].filter(({ isMissing }) => isMissing);
  if (legalName && missing.length === 0)
    return { name: legalName, address, vatNumber, iban, bic, registrationNumber, email, phone, footer };

  const names = inOneList.format(missing.map(({ words }) => words));
  throw new ApiError('BAD_REQUEST', `Add your ${names} to the billing settings before issuing an invoice.`, {
    fields: missing.map(({ path, words }) => ({
      path: `seller.${path}`,
      message: `Add your ${words} to the billing settings.`,
    })),
  });
}

export function buyerOf({ name, address, vatNumber }: Customer, categories: VatCategory[]): Party {
  if (
    !vatNumber &&
    categories.some((category) => category === 'REVERSE_CHARGE' || category === 'INTRA_COMMUNITY')
  ) {
    throw invalidField(
      'buyer.vatNumber',
      "Reverse-charge and intra-community lines need the customer's VAT number.",
    );
  }
  return { name, address: storedAddress(address), vatNumber, iban: null };
}
