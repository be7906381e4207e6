import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readReply } from './read-reply.ts';

it('gives every form of citation as [n]', () => {
  const { text, cited } = readReply('Open it [1, 3]. Close it【2】[^1]. See [the menu].\n', true);
  expect(text).toBe('Open it [1][3]. Close it[2][1]. See [the menu].');
  expect([...cited]).toEqual([1, 3, 2]);
});

it('shows nothing of a refusal, however it arrives', () => {
  expect(['NO', 'NO_ANS', 'NO_ANSWER'].map((part) => readReply(part, false).text)).toEqual(['', '', '']);
  expect(readReply('NO_ANSWER.', true).isDeclined).toBe(true);
  expect(readReply('NOT yet', false).text).toBe('NOT yet');
});

it('only ever adds to what it has shown, and shows no mark that it has not counted', () => {
  const pieces = fc.constantFrom('[', ']', '1', '27', ',', ' ', '^', 'N', 'O', 'a', '😀', '【', '】');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), (parts) => {
      const whole = parts.join('');
      let shown = '';
      for (let length = 0; length <= whole.length; length++) {
        const { text, cited } = readReply(whole.slice(0, length), false);
        expect(text.startsWith(shown)).toBe(true);
        for (const [, number] of text.matchAll(/\[(\d+)\]/g)) expect(cited).toContain(Number(number));
        shown = text;
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
