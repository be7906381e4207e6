import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ARTICLE, fromMarkdown } from '../../../platform/rich-text/parse.ts';
import { comparableText, differences } from './differences.ts';

const without = (parts, left) => parts.flatMap(({ kind, text }) => (kind === left ? [] : text)).join('');

describe('differences', () => {
  it('hold both texts whole', () => {
    const text = fc
      .array(fc.constantFrom('a', 'the', ' ', '\n', 'é', '語', '.', '😀'))
      .map((parts) => parts.join(''));
    const property = fc.property(text, text, (before, after) => {
      const parts = differences(before, after);
      expect([without(parts, 'ADDED'), without(parts, 'REMOVED')]).toEqual([before, after]);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  it('give up on detail when nearly everything differs', () => {
    const lines = (word) => Array.from({ length: 2000 }, (_, index) => word + index).join('\n');

    expect(differences(lines('a'), lines('b'))).toEqual([
      { kind: 'REMOVED', text: lines('a') },
      { kind: 'ADDED', text: lines('b') },
    ]);
  });

  it('see pictures, links, headings and callouts', () => {
    const document = fromMarkdown('## A\n\n![Lid](/lid.png)\n\n> [!TIP]\n> [B](/a/b)', ARTICLE);

    expect(comparableText(document)).toBe('## A\n\n[image: Lid: /lid.png]\n\n[tip] B (/a/b)');
  });
});
