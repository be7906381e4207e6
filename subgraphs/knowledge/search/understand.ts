import { fold } from '../../../platform/entities/search-text.ts';
import type { Corpus, Forms } from './corpus.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What a reading counts for, beside the word that was typed. */
const PREFIX_WEIGHT = 0.5;
const TYPO_WEIGHT = 0.7;
const SYNONYM_WEIGHT = 0.8;
const MIN_PREFIX_LENGTH = 2;
/** Each costs a pass over the vocabulary. A text with more unknown words is not in this language. */
const MAX_CORRECTIONS = 12;

/** One way to take a typed word: as a word, or as a phrase of which an article must have every word. */
export interface Reading {
  phrase: Forms[];
  weight: number;
}

/** A word of the query. An article scores by the best of its readings, of which the first is the literal one. */
export interface Concept {
  readings: Reading[];
  /** How often it was typed. */
  count: number;
}

/** A vocabulary that is searched, and the stems that its language gives to the words of the query and the synonyms. */
export interface Language {
  vocabulary: Vocabulary;
  stemsOf: (spelling: string) => string[];
}

export interface Question {
  words: string[];
  isUnfinished: boolean;
  /** Sets of phrases that mean the same. */
  synonyms: string[][][];
  /** From 0 to 1: how much of a misspelt word must be right. */
  similarityThreshold: number;
}

const formsOf = (languages: Language[], spelling: string): Forms =>
  languages.flatMap(({ vocabulary, stemsOf }) => vocabulary.withStems(stemsOf(spelling)));

const isStopWord = (languages: Language[], spelling: string): boolean =>
  languages.every(({ stemsOf }) => stemsOf(spelling).length === 0);

/** The same for all forms of a word. */
const keyOf = (languages: Language[], spelling: string): string =>
  languages.map(({ stemsOf }) => stemsOf(spelling).at(-1) ?? fold(spelling)).join(' ');

/** The known words that are fewest slips away, with their other forms. */
function correctionOf(languages: Language[], corpus: Corpus, spelling: string, threshold: number): Reading[] {
  const bare = fold(spelling);
  if (/\d/.test(bare)) return [];
  const near = languages.flatMap(({ vocabulary }) =>
    vocabulary
      .near(bare)
      .filter(({ word, slips }) => 1 - slips / bare.length >= threshold && corpus.has([word]))
      .map(({ word, slips }) => ({ slips, forms: vocabulary.withStems(word.stems) })),
  );
  const fewest = Math.min(...near.map(({ slips }) => slips));
  const forms = new Set(near.filter(({ slips }) => slips === fewest).flatMap((each) => each.forms));
  return forms.size > 0 ? [{ phrase: [[...forms]], weight: TYPO_WEIGHT }] : [];
}

/** For each word of the query, the phrases that a synonym offers in place of it, or of a phrase that it is in. */
function synonymsOf(languages: Language[], { words, synonyms }: Question): Reading[][] {
  const readings = words.map((): Reading[] => []);
  const keys = words.map((word) => keyOf(languages, word));
  const readingOf = (phrase: string[]): Reading => ({
    phrase: phrase.filter((word) => !isStopWord(languages, word)).map((word) => formsOf(languages, word)),
    weight: SYNONYM_WEIGHT,
  });

  for (const set of synonyms) {
    for (const phrase of set) {
      const wanted = phrase.map((word) => keyOf(languages, word));
      const start = keys.findIndex((_, from) => wanted.every((key, offset) => keys[from + offset] === key));
      if (start < 0) continue;
      const others = set.filter((other) => other !== phrase).map(readingOf);
      const places = phrase.map((_, offset) => start + offset);
      const telling = places.filter((place) => !isStopWord(languages, words[place] ?? ''));
      for (const place of telling.length > 0 ? telling : [start]) readings[place]?.push(...others);
    }
  }
  return readings;
}

/** Turns the words of a query into what to look for: their forms, synonyms, completions and corrections. */
export function understand(question: Question, languages: Language[], corpus: Corpus): Concept[] {
  const { words, similarityThreshold } = question;
  const synonyms = synonymsOf(languages, question);
  const hasOnlyStopWords = words.every((word) => isStopWord(languages, word));
  const concepts = new Map<string, Concept>();
  let corrections = 0;

  for (const [place, word] of words.entries()) {
    const readings = [{ phrase: [formsOf(languages, word)], weight: 1 }, ...(synonyms[place] ?? [])];
    const isStop = isStopWord(languages, word);
    if (isStop && !hasOnlyStopWords && readings.length === 1) continue;

    const bare = fold(word);
    const isTyping = question.isUnfinished && place === words.length - 1 && bare.length >= MIN_PREFIX_LENGTH;
    if (isTyping) {
      const completions = languages.flatMap(({ vocabulary }) => vocabulary.startingWith(bare));
      readings.push({ phrase: [completions], weight: PREFIX_WEIGHT });
    } else if (hasOnlyStopWords) {
      const literal = languages.flatMap(({ vocabulary }) => vocabulary.get(word) ?? []);
      readings.push({ phrase: [literal], weight: 1 });
    }

    const known = concepts.get(keyOf(languages, word));
    if (known) {
      known.count += 1;
      known.readings.push(...readings.slice(1));
      continue;
    }
    const isFound = readings.some(({ phrase }) => phrase.every((forms) => corpus.has(forms)));
    // "How" says nothing in English. That no French article has it does not make it a rare word, or a typo.
    if (!isFound && languages.some(({ stemsOf }) => stemsOf(word).length === 0)) continue;
    if (!isFound && corrections++ < MAX_CORRECTIONS)
      readings.push(...correctionOf(languages, corpus, word, similarityThreshold));
    concepts.set(keyOf(languages, word), { readings, count: 1 });
  }
  return [...concepts.values()];
}
