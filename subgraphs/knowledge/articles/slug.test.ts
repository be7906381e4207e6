import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { firstFreeSlug, slug, slugFrom } from './slug.ts';

describe('slugs', () => {
  it.each([
    ["What's an échéance?", 'whats-an-echeance'],
    ['  Straße / VPN (2FA) ', 'strasse-vpn-2fa'],
    ['パスワードの変更', 'パスワードの変更'],
    ['🎉 ?!', 'article'],
  ])('turns %s into %s', (title, expected) => {
    expect(slugFrom(title)).toBe(expected);
  });

  it('makes of any title a slug that could have been typed in', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 500, size: 'max' }), (title) => {
        const generated = firstFreeSlug(slugFrom(title), new Set([slugFrom(title)]));
        expect(slug.parse(generated)).toBe(generated);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('takes the first free number', () => {
    expect(firstFreeSlug('vpn', new Set(['vpn', 'vpn-2', 'vpn-4']))).toBe('vpn-3');
  });
});
