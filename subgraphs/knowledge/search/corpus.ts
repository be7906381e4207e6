import { byField, countOf, FIELDS, slotOf, type Field } from './postings.ts';
import type { Word } from './vocabulary.ts';
import type { Entry, WordIndex } from './word-index.ts';

/** BM25's customary b: how much a long text is held back. */
const LENGTH_PENALTY = 0.75;

/** Words that count as one, such as the forms of a verb. */
export type Forms = Word[];

/** The articles in which something occurs, and how often for their length. */
export interface Occurrences {
  slots: number[];
  frequencies: number[];
}

/** The articles that one search looks at. A word is known, rare or common among these alone. */
export class Corpus {
  readonly entries: Entry[];
  readonly languages: string[];
  readonly slotCount: number;
  /** What one occurrence counts for, by slot. Zero for an article that is not searched. */
  readonly weights: Record<Field, Float64Array>;
  readonly #sums: Float64Array;

  constructor(index: WordIndex, isSearched: (entry: Entry) => boolean) {
    this.entries = index.where(isSearched);
    this.languages = [...new Set(this.entries.map(({ language }) => language))];
    this.slotCount = index.entries.length;
    this.weights = byField((field) => this.#weightsIn(field));
    this.#sums = new Float64Array(this.slotCount);
  }

  #weightsIn(field: Field): Float64Array {
    const filled = this.entries.filter(({ lengths }) => lengths[field] > 0);
    const average = filled.reduce((sum, { lengths }) => sum + lengths[field], 0) / filled.length;
    const weights = new Float64Array(this.slotCount);
    for (const { slot, lengths } of filled)
      weights[slot] = 1 / (1 + LENGTH_PENALTY * (lengths[field] / average - 1));
    return weights;
  }

  has(forms: Forms): boolean {
    return FIELDS.some((field) =>
      forms.some(({ postings }) => postings[field]?.some((packed) => this.weights[field][slotOf(packed)])),
    );
  }

  /** BM25's inverse document frequency. */
  rarityOf(articleCount: number): number {
    return Math.log(1 + (this.entries.length - articleCount + 0.5) / (articleCount + 0.5));
  }

  /** A phrase occurs as often as the least frequent of its words. */
  occurrencesOf([first = [], ...rest]: Forms[], field: Field): Occurrences {
    let found = this.#occurrencesOfForms(first, field);
    for (const forms of rest) {
      const before = new Map(found.slots.map((slot, place) => [slot, found.frequencies[place] ?? 0]));
      const { slots, frequencies } = this.#occurrencesOfForms(forms, field);
      const least = frequencies.map((count, place) => Math.min(count, before.get(slots[place] ?? -1) ?? 0));
      found = { slots: slots.filter((_, place) => least[place]), frequencies: least.filter(Boolean) };
    }
    return found;
  }

  #occurrencesOfForms(forms: Forms, field: Field): Occurrences {
    const [sums, weights] = [this.#sums, this.weights[field]];
    const slots: number[] = [];
    for (const { postings } of forms) {
      for (const packed of postings[field] ?? []) {
        const slot = slotOf(packed);
        const weight = weights[slot];
        if (!weight) continue;
        const sum = sums[slot] ?? 0;
        if (sum === 0) slots.push(slot);
        sums[slot] = sum + countOf(packed) * weight;
      }
    }
    const frequencies = slots.map((slot) => sums[slot] ?? 0);
    for (const slot of slots) sums[slot] = 0;
    return { slots, frequencies };
  }
}
