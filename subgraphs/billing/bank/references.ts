import { paymentReferenceOf } from '../invoices/payment-terms.ts';

/** The invoice numbers that a payment's text names, as typed or inside a creditor reference with the right check digits. */
export function invoiceNumbersIn(text: string): string[] {
  const capitals = text.toUpperCase();
  const typed = [...capitals.matchAll(/(?<![A-Z\d])INV[ ./-]{0,3}(\d{6,9})(?!\d)/g)].map(
    ([, digits]) => `INV-${digits}`,
  );
  // A reference is printed in groups of four, so its end can run into the digits that follow it.
  const structured = [...capitals.replaceAll(' ', '').matchAll(/(RF\d\dINV)(\d{6,9})/g)].flatMap(
    ([, start, digits = '']) =>
      [6, 7, 8, 9]
        .map((length) => `INV-${digits.slice(0, length)}`)
        .filter((number) => `${start}${digits}`.startsWith(paymentReferenceOf({ number })))
        .slice(0, 1),
  );
  return [...new Set([...structured, ...typed])];
}
