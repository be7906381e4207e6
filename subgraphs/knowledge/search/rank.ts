import { SATURATION, type Corpus } from './corpus.ts';
import type { Concept } from './understand.ts';
import type { Word } from './vocabulary.ts';
import type { Entry } from './word-index.ts';

/** BM25's customary k3: how soon a word that the query repeats stops counting again. */
const QUERY_SATURATION = 8;
/** Only the best are read word by word, to see how close together the words of the query stand. */
const RERANKED = 50;

/** What a word of an article matches in the query. */
export interface Match {
  concept: Concept;
  rarity: number;
}

export interface WordRanking {
  /** By slot. Zero for an article that has no word of the query. */
  scores: Float64Array;
  /** By slot, from 0 to 1: how much of the query the article has, with rare words counting for more. */
  coverage: Float64Array;
  matches: Map<Word, Match>;
}

const saturated = (count: number, saturation: number) => (count * (saturation + 1)) / (count + saturation);

/** The `count` entries that score highest above zero. Ties go to the older article. */
export function bestOf(entries: Entry[], scores: Float64Array, count: number): Entry[] {
  const scoreOf = ({ slot }: Entry) => scores[slot] ?? 0;
  const least = Math.max(scores.toSorted().at(-count) ?? 0, Number.MIN_VALUE);
  return entries
    .filter((entry) => scoreOf(entry) >= least)
    .sort((a, b) => scoreOf(b) - scoreOf(a) || (a.id < b.id ? -1 : 1))
    .slice(0, count);
}

/** The term of BM25TP: neighbouring words of the query lend each other their rarity, by the square of their distance. */
function closenessIn(entry: Entry, matches: Map<Word, Match>, corpus: Corpus): number {
  const lent = new Map<Match, number>();
  for (const words of [entry.title, entry.body]) {
    let last: Match | undefined;
    let lastPlace = 0;
    words.forEach((word, place) => {
      const match = matches.get(word);
      if (!match) return;
      if (last && last !== match) {
        const nearness = 1 / (place - lastPlace) ** 2;
        lent.set(match, (lent.get(match) ?? 0) + last.rarity * nearness);
        lent.set(last, (lent.get(last) ?? 0) + match.rarity * nearness);
      }
      [last, lastPlace] = [match, place];
    });
  }

  let score = 0;
  for (const [{ rarity }, amount] of lent)
    score += Math.min(1, rarity) * saturated(amount * corpus.bodyWeightOf(entry), SATURATION);
  return score;
}

/** Scores by BM25F every article that has any word of the query. */
export function rankByWords(corpus: Corpus, concepts: Concept[]): WordRanking {
  const scores = new Float64Array(corpus.slotCount);
  const coverage = new Float64Array(corpus.slotCount);
  const best = new Float64Array(corpus.slotCount);
  const matches = new Map<Word, Match>();
  let wholeQuery = 0;

  for (const concept of concepts) {
    const readings = concept.readings.map((reading) => ({
      ...reading,
      ...corpus.occurrencesOf(reading.phrase),
    }));
    // The first reading that is found sets the rarity. A rare synonym must not outscore the word itself.
    const match = {
      concept,
      rarity: corpus.rarityOf(readings.find(({ slots }) => slots.length)?.slots.length ?? 0),
    };
    const reached: number[] = [];
    wholeQuery += match.rarity;

    for (const { phrase, weight, slots, frequencies } of readings) {
      const worth = weight * Math.min(match.rarity, corpus.rarityOf(slots.length));
      slots.forEach((slot, place) => {
        const before = best[slot] ?? 0;
        if (before === 0) reached.push(slot);
        best[slot] = Math.max(before, worth * saturated(frequencies[place] ?? 0, SATURATION));
      });
      for (const word of slots.length > 0 ? phrase.flat() : [])
        if (!matches.has(word)) matches.set(word, match);
    }

    const emphasis = saturated(concept.count, QUERY_SATURATION);
    for (const slot of reached) {
      scores[slot] = (scores[slot] ?? 0) + emphasis * (best[slot] ?? 0);
      coverage[slot] = (coverage[slot] ?? 0) + match.rarity;
      best[slot] = 0;
    }
  }

  for (const entry of concepts.length > 1 ? bestOf(corpus.entries, scores, RERANKED) : [])
    scores[entry.slot] = (scores[entry.slot] ?? 0) + closenessIn(entry, matches, corpus);
  return { scores, coverage: coverage.map((covered) => covered && covered / wholeQuery), matches };
}
