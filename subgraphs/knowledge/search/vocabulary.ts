import { fold } from '../../../platform/entities/search-text.ts';
import { byField, type Field } from './postings.ts';
import { allowedSlips, differingLetters, lettersOf, slipsBetween } from './typos.ts';

/** One spelling in one language. */
export interface Word {
  spelling: string;
  /** Without accents. */
  bare: string;
  letters: number;
  /** None for a stop word. */
  stems: string[];
  /** The articles that have it, as `postings.ts` packs them. */
  postings: Record<Field, number[] | undefined>;
}

/** The words of one language's articles, and the ways from a typed word to them. */
export class Vocabulary {
  readonly #bySpelling = new Map<string, Word>();
  readonly #byStem = new Map<string, Word[]>();

  constructor(readonly dictionary: string) {}

  get(spelling: string): Word | undefined {
    return this.#bySpelling.get(spelling);
  }

  add(given: string, stems: string[]): void {
    // A slice would keep the whole text that it was cut from in memory.
    const spelling = Buffer.from(given).toString();
    const bare = fold(spelling);
    const word: Word = {
      spelling,
      bare,
      letters: lettersOf(bare),
      stems,
      postings: byField(() => undefined),
    };
    this.#bySpelling.set(spelling, word);
    for (const stem of stems) this.#byStem.set(stem, [...(this.#byStem.get(stem) ?? []), word]);
  }

  withStems(stems: string[]): Word[] {
    return [...new Set(stems.flatMap((stem) => this.#byStem.get(stem) ?? []))];
  }

  startingWith(bare: string): Word[] {
    const found: Word[] = [];
    for (const word of this.#bySpelling.values()) if (word.bare.startsWith(bare)) found.push(word);
    return found;
  }

  /** The words that this may be a misspelling of. */
  near(bare: string): { word: Word; slips: number }[] {
    const max = allowedSlips(bare.length);
    const letters = lettersOf(bare);
    const found: { word: Word; slips: number }[] = [];
    for (const word of max > 0 ? this.#bySpelling.values() : []) {
      if (Math.abs(word.bare.length - bare.length) > max) continue;
      if (differingLetters(word.letters, letters) > 2 * max) continue;
      const slips = slipsBetween(bare, word.bare, max);
      if (slips <= max) found.push({ word, slips });
    }
    return found;
  }
}
