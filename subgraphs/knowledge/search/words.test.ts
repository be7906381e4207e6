import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unfinishedWordOf, wordsOf } from './words.ts';

describe('words', () => {
  it.each([
    ["L'Échéance: 2FA/e-mail.Next", ['l', 'echeance', '2fa', 'e', 'mail', 'next']],
    ['VPN設定。', ['vpn', '設', '定', '設定']],
    ['हिन्दी भाषा', ['हिन्दी', 'भाषा']],
    ['%_\\ & | !', []],
  ])('splits %s', (text, expected) => {
    expect(wordsOf(text)).toEqual(expected);
  });

  it.each([
    ['reset passw', 'passw'],
    ['How do I pay?', null],
    ['reset p', null],
  ])('takes the unfinished word of "%s" to be %s', (query, expected) => {
    expect(unfinishedWordOf(query)).toBe(expected);
  });

  it('gives short words of letters and digits, whatever stands next to the text', () => {
    const text = fc.string({ unit: 'binary', maxLength: 200, size: 'max' });
    fc.assert(
      fc.property(text, text, (first, second) => {
        const words = wordsOf(`${first} ${second}`);
        expect(words).toEqual([...wordsOf(first), ...wordsOf(second)]);
        expect(words.filter((word) => !/^[\p{L}\p{N}\p{M}]{1,60}$/u.test(word))).toEqual([]);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
