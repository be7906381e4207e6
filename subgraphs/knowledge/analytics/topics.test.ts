import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countOf, groupIntoTopics } from './topics.ts';

const wording = (text, emptySearches = 1) => ({
  text,
  stems: text.split(' ').filter(Boolean),
  emptySearches,
  unsureAnswers: 0,
  lastAskedAt: new Date(0),
});

it('counts every question in exactly one topic, the largest first', () => {
  const stems = fc.subarray(['a', 'b', 'c', 'd', 'e']).map((some) => some.join(' '));
  const sum = (all) => all.reduce((total, each) => total + countOf(each), 0);
  fc.assert(
    fc.property(fc.array(fc.tuple(stems, fc.integer({ min: 1, max: 9 }))), (asked) => {
      const wordings = asked.map(([text, count]) => wording(text, count));
      const counts = groupIntoTopics(wordings).map(countOf);
      expect(sum(groupIntoTopics(wordings))).toBe(sum(wordings));
      expect(counts).toEqual(counts.toSorted((a, b) => b - a));
    }),
    { seed: 7 },
  );
});

it('does not join two questions through a third that resembles both', () => {
  const topics = groupIntoTopics([wording('a b', 3), wording('a b c d', 2), wording('c d', 1)]);
  expect(topics.map(({ wordings }) => wordings)).toEqual([['a b', 'a b c d'], ['c d']]);
});
