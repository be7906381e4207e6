import type { Corpus } from './corpus.ts';
import { byField, FIELDS, type Field } from './postings.ts';
import type { Concept } from './understand.ts';
import type { Word } from './vocabulary.ts';
import type { Entry } from './word-index.ts';

/** BM25's customary k1 and k3: how soon repeats stop counting, in an article and in the query. */
const SATURATION = 1.2;
const QUERY_SATURATION = 8;
/** One mention in the title or the keywords outweighs two in the body. */
const FIELD_WEIGHTS: Record<Field, number> = { title: 1.5, keywords: 1.5, body: 1 };
/** Only the best are read word by word, to see how close together the words of the query stand. */
const RERANKED = 50;

/** Stands for one word of the query, in all its forms. */
export interface Match {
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
  const isAhead = (a: Entry, b: Entry) =>
    scoreOf(a) > scoreOf(b) || (scoreOf(a) === scoreOf(b) && a.id < b.id);
  const best: Entry[] = [];
  for (const entry of entries) {
    const last = best[count - 1];
    if (last ? !isAhead(entry, last) : scoreOf(entry) === 0) continue;
    best.splice(best.findLastIndex((other) => isAhead(other, entry)) + 1, 0, entry);
    if (last) best.pop();
  }
  return best;
}

/** As in BM25TP: neighbouring words of the query lend each other their rarity, by the square of their distance. */
function closenessIn(words: Word[], matches: Map<Word, Match>, weight: number): number {
  const lent = new Map<Match, number>();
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

  let score = 0;
  for (const [{ rarity }, amount] of lent)
    score += Math.min(1, rarity) * saturated(amount * weight, SATURATION);
  return score;
}

/** Adds to `scores` what each article's best reading of the concept is worth in one field. */
function scoreField(
  corpus: Corpus,
  concept: Concept,
  field: Field,
  scores: Float64Array,
  best: Float64Array,
) {
  const reached: number[] = [];
  let ceiling = Infinity;
  for (const { phrase, weight } of concept.readings) {
    const { slots, frequencies } = corpus.occurrencesOf(phrase, field);
    if (slots.length === 0) continue;
    // A rare synonym must not outscore the word itself, which is the first reading.
    const rarity = Math.min(ceiling, corpus.rarityOf(slots.length));
    if (reached.length === 0) ceiling = rarity;
    slots.forEach((slot, place) => {
      const before = best[slot] ?? 0;
      if (before === 0) reached.push(slot);
      best[slot] = Math.max(before, weight * rarity * saturated(frequencies[place] ?? 0, SATURATION));
    });
  }

  const emphasis = FIELD_WEIGHTS[field] * saturated(concept.count, QUERY_SATURATION);
  for (const slot of reached) {
    scores[slot] = (scores[slot] ?? 0) + emphasis * (best[slot] ?? 0);
    best[slot] = 0;
  }
  return reached;
}

/** Scores every article that has any word of the query: by BM25 in each field, added up. */
export function rankByWords(corpus: Corpus, concepts: Concept[]): WordRanking {
  const bySlot = () => new Float64Array(corpus.slotCount);
  const [scores, coverage, scratch] = [bySlot(), bySlot(), bySlot()];
  const lastCovered = new Int32Array(corpus.slotCount).fill(-1);
  const matches = new Map<Word, Match>();
  let wholeQuery = 0;

  concepts.forEach((concept, number) => {
    const reached = Object.values(byField((field) => scoreField(corpus, concept, field, scores, scratch)));
    const match = { rarity: corpus.rarityOf(Math.max(...reached.map((slots) => slots.length))) };
    wholeQuery += match.rarity;
    for (const slots of reached) {
      for (const slot of slots) {
        if (lastCovered[slot] !== number) coverage[slot] = (coverage[slot] ?? 0) + match.rarity;
        lastCovered[slot] = number;
      }
    }
    for (const word of concept.readings.flatMap(({ phrase }) => phrase.flat()))
      if (!matches.has(word)) matches.set(word, match);
  });

  for (const { slot, words } of concepts.length > 1 ? bestOf(corpus.entries, scores, RERANKED) : []) {
    for (const field of FIELDS)
      scores[slot] =
        (scores[slot] ?? 0) + closenessIn(words[field], matches, corpus.weights[field][slot] ?? 0);
  }
  return { scores, coverage: coverage.map((covered) => covered && covered / wholeQuery), matches };
}
