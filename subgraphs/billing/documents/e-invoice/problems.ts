import type { VatCategory } from '../../../../platform/database/generated/client.ts';
import { countryCode } from '../../../../platform/input/fields.ts';
import { decimalsOf } from '../../money/money.ts';
import type { BillingDocument } from '../document.ts';

/** Greece and Northern Ireland have VAT prefixes that are no country codes. */
const OTHER_PREFIXES = ['EL', 'XI'];

/** The number, if EN 16931 takes it as a VAT identifier: it must start with its country (BR-CO-09). */
export function vatIdentifierOf(vatNumber: string | null): string | null {
  const prefix = vatNumber?.slice(0, 2) ?? '';
  return OTHER_PREFIXES.includes(prefix) || countryCode.safeParse(prefix).data === prefix ? vatNumber : null;
}

/** Why an invoice cannot be written as a valid EN 16931 e-invoice, each with the rule that it would break. */
export function eInvoiceProblems({
  seller,
  buyer,
  currency,
  totals,
}: Pick<BillingDocument, 'seller' | 'buyer' | 'currency' | 'totals'>): string[] {
  const has = (...categories: VatCategory[]) =>
    totals.vatBreakdown.some(({ vatCategory }) => categories.includes(vatCategory));
  const isOutOfScope = has('OUT_OF_SCOPE');
  const hasSellerVat = vatIdentifierOf(seller.vatNumber) !== null;
  const isSellerKnown = Boolean(
    seller.registrationNumber ?? (isOutOfScope ? seller.vatNumber : hasSellerVat),
  );

  return [
    !seller.address && 'The seller had no address when it was issued (BR-08).',
    !buyer.address && 'The customer had no address when it was issued (BR-10).',
    decimalsOf(currency) > 2 &&
      `Amounts in ${currency} have ${decimalsOf(currency)} decimals, and an e-invoice allows two (BR-DEC).`,
    isOutOfScope &&
      totals.vatBreakdown.length > 1 &&
      'It mixes lines that are not subject to VAT with lines that are (BR-O-11).',
    !isSellerKnown &&
      'The seller had neither a registration number nor a VAT number that starts with a country code (BR-CO-26).',
    !hasSellerVat &&
      has('INTRA_COMMUNITY', 'EXPORT') &&
      "The seller's VAT number does not start with a country code, which exports and intra-community supplies need (BR-G-02, BR-IC-02).",
    !vatIdentifierOf(buyer.vatNumber) &&
      has('REVERSE_CHARGE', 'INTRA_COMMUNITY') &&
      "The customer's VAT number does not start with a country code, which reverse charges and intra-community supplies need (BR-AE-02, BR-IC-02).",
  ].filter((problem) => problem !== false);
}
