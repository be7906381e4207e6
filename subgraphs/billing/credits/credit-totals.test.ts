import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exact } from '../../../platform/decimal.ts';
import { lineAmounts } from '../money/line-figures.ts';
import { sum } from '../money/money.ts';
import { totalsOf } from '../money/totals.ts';
import { creditTotalsOf } from './credit-totals.ts';

const lineOf = (cents, vatRate) => ({
  quantity: String(Math.sign(cents)),
  unitPrice: (Math.abs(cents) / 100).toFixed(2),
  baseQuantity: '1',
  discountPercent: '0',
  discountAmount: '0',
  vatRate,
  vatCategory: 'STANDARD',
});
const rate = fc.constantFrom('21', '6', '5.5', '19.6');

it('credits three lines of 10.03 one by one with 6.32 of VAT in all', () => {
  const earlier = [];
  for (let count = 0; count < 3; count++)
    earlier.push(...creditTotalsOf([lineOf(1003, '21')], earlier, 'EUR').vatBreakdown);
  expect(earlier.map(({ vat }) => vat)).toEqual(['2.11', '2.10', '2.11']);
});

it('never credits more than was invoiced, and ends on exactly the total, however the credits are cut', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 5000 }), rate), { minLength: 1, maxLength: 30 }),
      (parts) => {
        const lines = parts.map(([cents, vatRate]) => lineOf(cents, vatRate));
        const invoice = totalsOf(lines, 'EUR');
        const notes = [];
        for (const line of lines) {
          const note = creditTotalsOf(
            [line],
            notes.flatMap(({ vatBreakdown }) => vatBreakdown),
            'EUR',
          );
          notes.push(note);
          expect(exact(note.vat).gte(0)).toBe(true);
          expect(
            exact(note.vat)
              .minus(totalsOf([line], 'EUR').vat)
              .abs()
              .lte('0.01'),
          ).toBe(true);
          expect(sum(notes.map(({ gross }) => gross)).lte(invoice.gross)).toBe(true);
        }
        expect(sum(notes.map(({ vat }) => vat)).toFixed(2)).toBe(invoice.vat);
        expect(sum(notes.map(({ gross }) => gross)).toFixed(2)).toBe(invoice.gross);
      },
    ),
    { seed: 8 },
  );
});

it("shares out VAT so that the lines add up to the invoice's totals, deductions included", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: -5000, max: 5000 }), rate), { maxLength: 20 }),
      (parts) => {
        const lines = parts.map(([cents, vatRate]) => lineOf(cents, vatRate));
        const totals = totalsOf(lines, 'EUR');
        const amounts = lineAmounts(lines, totals.vatBreakdown, 'EUR');
        expect(amounts).toHaveLength(lines.length);
        for (const figure of ['net', 'vat', 'gross'])
          expect(sum(amounts.map((each) => each[figure])).eq(totals[figure])).toBe(true);
      },
    ),
    { seed: 8 },
  );
});
