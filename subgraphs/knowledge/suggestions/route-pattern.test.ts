import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitOf } from './route-pattern.ts';

it.each([
  ['/settings/billing', '/Settings/billing/?tab=cards#top', true],
  ['/settings/billing', '/settings/billing/cards', false],
  ['/settings/*', '/settings', true],
  ['/settings/*', '/settings/billing/cards', true],
  ['/settings/*', '/settings-old', false],
  ['/invoices/:id/edit', '/invoices/42/edit', true],
  ['/invoices/*/edit', '/invoices/edit', false],
  ['/réglages', '/r%C3%A9glages', true],
  ['/100%', '/100%', true],
  ['/a.c', '/abc', false],
  ['/', '/', true],
  ['/', '/settings', false],
])('%s against %s: %s', (pattern, route, isMatch) => {
  expect(fitOf(pattern, route) !== null).toBe(isMatch);
});

it('fits a route best with itself, and less well the more is left open', () => {
  const parts = fc.array(fc.stringMatching(/^[a-z0-9%.(é]{1,6}$/), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(parts, (all) => {
      const route = `/${all.join('/')}`;
      const openEnded = all.map((_, index) => `/${all.slice(0, index).join('/')}/*`).reverse();
      const fits = [route, `${route}/*`, ...openEnded].map((pattern) => fitOf(pattern, route));

      expect(fits).not.toContain(null);
      expect(fits).toEqual([...new Set(fits)].sort((a, b) => b - a));
    }),
    { seed: 7 },
  );
});
