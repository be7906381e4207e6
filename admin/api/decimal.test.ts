import { expect, it } from 'vitest';
import { toDecimal } from './decimal.ts';

it('reads a decimal comma, and never takes a thousands separator for one', () => {
  expect(toDecimal(' 10,03 ', 'en')).toBe('10.03');
  expect(toDecimal('1,450', 'fr')).toBe('1.450');
  expect(toDecimal('1,450', 'en')).toBe('1,450');
});
