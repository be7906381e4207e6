import fc from 'fast-check';
import { expect, it } from 'vitest';
import { paymentReferenceOf } from '../invoices/payment-terms.ts';
import { invoiceNumbersIn } from './references.ts';

it('finds an invoice by its number or its reference, however that is spaced and whatever follows', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999_999 }),
      fc.constantFrom('', ' 2027', ', thanks'),
      (count, rest) => {
        const number = `INV-${String(count).padStart(6, '0')}`;
        const reference = paymentReferenceOf({ number });
        for (const text of [
          number,
          number.toLowerCase().replace('-', ' '),
          reference,
          reference.replace(/.{4}/g, '$& ').trim(),
        ])
          expect(invoiceNumbersIn(`For ${text}${rest}`)).toEqual([number]);
      },
    ),
    { seed: 9 },
  );
});

it('takes no reference with a mistyped digit', () => {
  expect(invoiceNumbersIn(paymentReferenceOf({ number: 'INV-000042' }).replace(/2$/, '3'))).toEqual([]);
});
