import fc from 'fast-check';
import { expect, it } from 'vitest';
import { iban, sepaCreditorId } from './bank-details.ts';

it.each([
  ['an IBAN', iban, 'NL91ABNA0417164300'],
  ['a creditor identifier', sepaCreditorId, 'DE98ZZZ09999999999'],
])('refuses %s with any one digit mistyped', (_, schema, valid) => {
  const digitPlaces = [...valid.matchAll(/\d/g)].map(({ index }) => index);
  fc.assert(
    fc.property(fc.constantFrom(...digitPlaces), fc.nat(9), (place, digit) => {
      const typed = valid.slice(0, place) + digit + valid.slice(place + 1);
      expect(schema.safeParse(typed).success).toBe(typed === valid);
    }),
    { seed: 97, numRuns: 300 },
  );
});

it("leaves a creditor identifier's business code out of its check", () => {
  expect(sepaCreditorId.parse('DE98 A01 09999999999')).toBe('DE98A0109999999999');
});
