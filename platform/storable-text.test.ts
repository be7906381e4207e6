import fc from 'fast-check';
import { expect, it } from 'vitest';
import { storableText } from './storable-text.ts';

it.each([
  ['a\0b', undefined, 'ab'],
  ['a\ud83db', undefined, 'a\uFFFDb'],
  ['a😀', 2, 'a'],
  ['a😀b', 3, 'a😀'],
])('makes %j, cut at %s, into %j', (text, maxLength, expected) => {
  expect(storableText(text, maxLength)).toBe(expected);
});

it('gives text that survives UTF-8, has no NUL and keeps to its length', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\0', '\ud83d', '\ude00', '😀') });
  fc.assert(
    fc.property(texts, fc.nat(12), (text, maxLength) => {
      const stored = storableText(text, maxLength);
      expect(Buffer.from(stored).toString()).toBe(stored);
      expect(stored).not.toContain('\0');
      expect(stored.length).toBeLessThanOrEqual(maxLength);
    }),
    { seed: 1 },
  );
});
