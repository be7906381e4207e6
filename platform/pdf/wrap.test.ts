import fc from 'fast-check';
import { expect, it } from 'vitest';
import { wrap } from './wrap.ts';

const length = (text) => text.length;

it('breaks between words where it can, and keeps line breaks', () => {
  expect(wrap('one two\tthree\n\nabcdefghij', 7, length)).toEqual(['one two', 'three', '', 'abcdefg', 'hij']);
});

it('loses no letter and lets no line overflow', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'abcé \n😀'), maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(texts, fc.integer({ min: 2, max: 30 }), (text, width) => {
      const lines = wrap(text, width, length);
      expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(lines.filter((line) => line.length > width || !line.isWellFormed())).toEqual([]);
    }),
    { seed: 1 },
  );
});
