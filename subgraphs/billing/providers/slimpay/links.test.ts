import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expand } from './links.ts';

it('gives any value of a template back unchanged, and never as another term', () => {
  const value = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(value, value, (reference, size) => {
      const url = new URL(expand('http://api/payments{?page,reference}{&size}', { reference, size }));
      expect(Object.fromEntries(url.searchParams)).toEqual({ reference, size });
    }),
    { seed: 1 },
  );
  expect(expand('/orders/{id}{?mode}', { id: 'a/b' })).toBe('/orders/a%2Fb');
});

it('refuses a search term that the template would drop', () => {
  expect(() => expand('/payments{?page}', { reference: 'A1' })).toThrow('does not take reference');
});
