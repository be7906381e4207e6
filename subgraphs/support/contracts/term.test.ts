import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nextTermEnd } from './term.ts';

it.each([
  ['2030-01-14', 1, '2030-02-14'],
  ['2030-01-30', 1, '2030-02-28'],
  ['2031-02-28', 12, '2032-02-29'],
])('follows %s with a term of %i months until %s', (endsOn, months, expected) => {
  expect(nextTermEnd(new Date(endsOn), months)).toEqual(new Date(expected));
});

it("keeps a term that ends with a month at months' ends", () => {
  fc.assert(
    fc.property(fc.nat(1200), fc.integer({ min: 1, max: 120 }), (month, months) => {
      const endOf = (index) => new Date(Date.UTC(2000, index + 1, 0));
      expect(nextTermEnd(endOf(month), months)).toEqual(endOf(month + months));
    }),
    { seed: 1, numRuns: 200 },
  );
});
