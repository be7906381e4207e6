import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toAmount } from './money.ts';
import { lineNet, totalsOf } from './totals.ts';

const SEEDED = { seed: 16931, numRuns: 300 };
const DECIMALS = { JPY: 0, EUR: 2, KWD: 3 };
const MILLION = 1_000_000n;

const line = (values) => ({
  quantity: '1',
  baseQuantity: '1',
  discountPercent: '0',
  discountAmount: '0',
  vatRate: '21',
  vatCategory: 'STANDARD',
  ...values,
});

// The oracle works in whole numbers, and shares no code with the product.

function written(units, decimals) {
  const digits = (units < 0n ? -units : units).toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${decimals ? '.' : ''}${digits.slice(point)}`;
}

function scaled(text, decimals) {
  const [whole, fraction = ''] = text.split('.');
  return BigInt(whole + fraction.padEnd(decimals, '0'));
}

function divided(dividend, divisor) {
  return dividend < 0n ? -divided(-dividend, divisor) : (2n * dividend + divisor) / (2n * divisor);
}

const total = (values) => values.reduce((sum, value) => sum + value, 0n);

/** Round figures too, because they are what lands exactly on a half. */
const figure = (min, max) =>
  fc.oneof(
    fc.bigInt(min * MILLION + 1n, max * MILLION).map((units) => written(units, 6)),
    fc.bigInt(min < 0n ? -40n : 1n, 40n).map((eighths) => written(eighths * 125n, 3)),
  );

const anyCurrency = fc.constantFrom(...Object.keys(DECIMALS));
const anyLine = fc
  .tuple(
    fc.record({
      quantity: figure(-(10n ** 11n), 10n ** 11n),
      unitPrice: figure(0n, 10n ** 11n),
      baseQuantity: fc.oneof(fc.constant('1'), figure(0n, 1000n)),
      discountPercent: fc.oneof(fc.constant('0'), figure(0n, 100n)),
      discountAmount: fc.nat(50).map(String),
    }),
    fc.constantFrom(
      ...['21', '21.00', '5.5'].map((vatRate) => ({ vatRate, vatCategory: 'STANDARD' })),
      ...['ZERO', 'EXEMPT'].map((vatCategory) => ({ vatRate: '0', vatCategory })),
    ),
  )
  .map(([price, vat]) => ({ ...price, ...vat }));
const anyLines = fc.array(anyLine, { maxLength: 10 });

describe('amounts', () => {
  it.each([
    ['1.005', 'EUR', '1.01'],
    ['-1.005', 'EUR', '-1.01'],
    ['-0.004', 'EUR', '0.00'],
    ['2.5', 'JPY', '3'],
    ['1.0005', 'KWD', '1.001'],
    ['1.0005', 'IQD', '1.001'],
    ['10.5', 'HUF', '10.50'],
  ])('writes %s %s as %s', (value, currency, expected) => {
    expect(toAmount(value, currency)).toBe(expected);
  });
});

describe('a line', () => {
  it('equals the exact fraction, rounded once with halves away from zero', () => {
    fc.assert(
      fc.property(anyLine, anyCurrency, (given, currency) => {
        const decimals = DECIMALS[currency];
        const kept = 100n * MILLION - scaled(given.discountPercent, 6);
        const units = divided(
          scaled(given.quantity, 6) * scaled(given.unitPrice, 6) * kept * 10n ** BigInt(decimals),
          scaled(given.baseQuantity, 6) * 100n * MILLION * MILLION,
        );
        expect(lineNet(given, currency)).toBe(
          written(units - scaled(given.discountAmount, decimals), decimals),
        );
      }),
      SEEDED,
    );
  });

  it('divides by the base quantity last, so that a half stays a half', () => {
    expect(lineNet(line({ quantity: '1.5', unitPrice: '0.01', baseQuantity: '3' }), 'EUR')).toBe('0.01');
  });
});

describe('totals', () => {
  it('round VAT once for each category and rate, and add up exactly', () => {
    fc.assert(
      fc.property(anyLines, anyCurrency, (lines, currency) => {
        const decimals = DECIMALS[currency];
        const keyOf = ({ vatCategory, vatRate }) => `${vatCategory} ${scaled(vatRate, 6)}`;
        const netOf = (some) => total(some.map((each) => scaled(lineNet(each, currency), decimals)));
        const groups = [...new Set(lines.map(keyOf))].map((key) =>
          lines.filter((each) => keyOf(each) === key),
        );
        const vat = total(
          groups.map((group) => divided(netOf(group) * scaled(group[0].vatRate, 6), 100n * MILLION)),
        );

        const totals = totalsOf(lines, currency);
        expect(totals.vatBreakdown).toHaveLength(groups.length);
        expect(totals).toMatchObject({
          net: written(netOf(lines), decimals),
          vat: written(vat, decimals),
          gross: written(netOf(lines) + vat, decimals),
        });
      }),
      SEEDED,
    );
  });

  it('do not depend on the order of the lines', () => {
    fc.assert(
      fc.property(anyLines, anyCurrency, (lines, currency) => {
        expect(totalsOf(lines.toReversed(), currency)).toEqual(totalsOf(lines, currency));
      }),
      SEEDED,
    );
  });

  it('change only their sign when every line is reversed', () => {
    const negated = (text) => (text.startsWith('-') ? text.slice(1) : `-${text}`);
    const reversed = (each) => ({
      ...each,
      quantity: negated(each.quantity),
      discountAmount: negated(each.discountAmount),
    });
    fc.assert(
      fc.property(anyLines, anyCurrency, (lines, currency) => {
        const grossOf = (some) => scaled(totalsOf(some, currency).gross, DECIMALS[currency]);
        expect(grossOf(lines.map(reversed))).toBe(-grossOf(lines));
      }),
      SEEDED,
    );
  });
});
