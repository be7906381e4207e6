import { expect, it } from 'vitest';
import { euros, eurosOf } from './values.ts';

it('keeps every cent of an amount that travels as a JSON number', () => {
  for (let count = 0, cents = 1999; count < 5000; count += 1, cents = (cents * 48_271) % 2_147_483_647) {
    const amount = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
    expect(euros.parse(JSON.parse(eurosOf(amount)))).toBe(amount);
  }
});
