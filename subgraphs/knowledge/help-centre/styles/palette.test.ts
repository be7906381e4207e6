import fc from 'fast-check';
import { expect, it } from 'vitest';
import { contrastOf, paletteOf } from './palette.ts';

it('measures contrast as WCAG does', () => {
  expect(contrastOf('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrastOf('#ffffff', '#767676')).toBeCloseTo(4.54);
});

it("keeps text readable whatever the organisation's colour", () => {
  const color = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(color, fc.constantFrom('light', 'dark'), (brand, scheme) => {
      const palette = paletteOf(brand, scheme);
      const pairs = ['ink', 'soft', 'accent'].flatMap((text) =>
        ['page', 'surface', 'tint', 'warning-tint'].map((fill) => [text, fill]),
      );
      for (const [text, fill] of [...pairs, ['on-brand', 'brand'], ['ink', 'mark']])
        expect(contrastOf(palette[text], palette[fill])).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 6, numRuns: 200 },
  );
});
