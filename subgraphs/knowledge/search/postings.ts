// A posting says how often a word is in one article. It is a single small integer, because there are millions.

const COUNT_BITS = 8;
const MAX_COUNT = 2 ** COUNT_BITS - 1;

export const posting = (slot: number, count: number): number =>
  (slot << COUNT_BITS) + Math.min(count, MAX_COUNT);
export const slotOf = (packed: number): number => packed >>> COUNT_BITS;
export const countOf = (packed: number): number => packed & MAX_COUNT;

/** The parts of an article that are scored apart. */
export const FIELDS = ['title', 'keywords', 'body'] as const;
export type Field = (typeof FIELDS)[number];

export function byField<Value>(valueOf: (field: Field) => Value): Record<Field, Value> {
  return { title: valueOf('title'), keywords: valueOf('keywords'), body: valueOf('body') };
}
