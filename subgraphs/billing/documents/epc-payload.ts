import { isSEPACountry } from 'ibantools';
import { exact } from '../../../platform/decimal.ts';
import type { BillingDocument } from './document.ts';

const MAX_AMOUNT = '999999999.99';
/** In UTF-16 units, each at most three bytes, which keeps the payload within its 331. */
const MAX_NAME = 70;

export const isSepaTransfer = ({
  currency,
  seller: { iban },
}: Pick<BillingDocument, 'currency' | 'seller'>): boolean =>
  currency === 'EUR' && iban !== null && isSEPACountry(iban.slice(0, 2));

/** What a banking app reads from the QR code (EPC069-12, version 002, UTF-8), or null if there is to be none. */
export function epcPayloadOf(
  document: Pick<BillingDocument, 'currency' | 'seller' | 'payable' | 'payment'>,
): string | null {
  const { seller, payable, payment } = document;
  if (payment?.method !== 'BANK_TRANSFER' || !isSepaTransfer(document)) return null;
  if (exact(payable).gt(MAX_AMOUNT)) return null;

  // The fields are told apart by line, so a name must not be able to start one.
  const name = seller.name
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, MAX_NAME)
    .replace(/\p{Surrogate}$/u, '')
    .trim();
  const purpose = '';
  return [
    'BCD',
    '002',
    '1',
    'SCT',
    seller.bic ?? '',
    name,
    seller.iban,
    `EUR${payable}`,
    purpose,
    payment.reference,
  ].join('\n');
}
