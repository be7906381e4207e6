import { bodyCountOf, slotOf, titleCountOf } from './postings.ts';
import type { Word } from './vocabulary.ts';
import type { Entry, WordIndex } from './word-index.ts';

/** BM25's customary k1 and b: how soon repeats stop counting, and how much a long text is held back. */
export const SATURATION = 1.2;
const LENGTH_PENALTY = 0.75;
/** A word in the title counts as this many in the body. */
const TITLE_WEIGHT = 3;

/** Words that count as one, such as the forms of a verb. */
export type Forms = Word[];

/** The articles in which something occurs, and how often, weighed by where and by their length. */
export interface Occurrences {
  slots: number[];
  frequencies: number[];
}

/** The articles that one search looks at. A word is known, rare or common among these alone. */
export class Corpus {
  readonly entries: Entry[];
  readonly slotCount: number;
  /** What one occurrence counts for, by slot. Zero for an article that is not searched. */
  readonly #titleWeights: Float64Array;
  readonly #bodyWeights: Float64Array;
  readonly #sums: Float64Array;

  constructor(index: WordIndex, isSearched: (entry: Entry) => boolean) {
    this.entries = index.where(isSearched);
    this.slotCount = index.entries.length;
    this.#titleWeights = this.#weightsBy((entry) => entry.titleLength, TITLE_WEIGHT);
    this.#bodyWeights = this.#weightsBy((entry) => entry.bodyLength, 1);
    this.#sums = new Float64Array(this.slotCount);
  }

  #weightsBy(lengthOf: (entry: Entry) => number, weight: number): Float64Array {
    const average = this.entries.reduce((sum, entry) => sum + lengthOf(entry), 0) / this.entries.length || 1;
    const weights = new Float64Array(this.slotCount);
    for (const entry of this.entries)
      weights[entry.slot] = weight / (1 + LENGTH_PENALTY * (lengthOf(entry) / average - 1));
    return weights;
  }

  bodyWeightOf({ slot }: Entry): number {
    return this.#bodyWeights[slot] ?? 0;
  }

  has(forms: Forms): boolean {
    return forms.some(({ postings }) => postings.some((packed) => this.#bodyWeights[slotOf(packed)]));
  }

  /** BM25's inverse document frequency. */
  rarityOf(articleCount: number): number {
    return Math.log(1 + (this.entries.length - articleCount + 0.5) / (articleCount + 0.5));
  }

  /** A phrase occurs as often as the least frequent of its words. */
  occurrencesOf([first = [], ...rest]: Forms[]): Occurrences {
    let found = this.#occurrencesOfForms(first);
    for (const forms of rest) {
      const before = new Map(found.slots.map((slot, place) => [slot, found.frequencies[place] ?? 0]));
      const { slots, frequencies } = this.#occurrencesOfForms(forms);
      const least = frequencies.map((count, place) => Math.min(count, before.get(slots[place] ?? -1) ?? 0));
      found = { slots: slots.filter((_, place) => least[place]), frequencies: least.filter(Boolean) };
    }
    return found;
  }

  #occurrencesOfForms(forms: Forms): Occurrences {
    const sums = this.#sums;
    const slots: number[] = [];
    for (const { postings } of forms) {
      for (const packed of postings) {
        const slot = slotOf(packed);
        const bodyWeight = this.#bodyWeights[slot];
        if (!bodyWeight) continue;
        const sum = sums[slot] ?? 0;
        if (sum === 0) slots.push(slot);
        sums[slot] =
          sum + titleCountOf(packed) * (this.#titleWeights[slot] ?? 0) + bodyCountOf(packed) * bodyWeight;
      }
    }
    const frequencies = slots.map((slot) => sums[slot] ?? 0);
    for (const slot of slots) sums[slot] = 0;
    return { slots, frequencies };
  }
}
