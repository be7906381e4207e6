import { toText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';

/** Longer runs are keys or encoded data. Their start is enough to find them. */
const MAX_WORD_CHARACTERS = 60;

const UNSPACED_SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `[${UNSPACED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}ーｰ]`;

const RUN = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;
const PLAIN = /^[A-Z]?[a-z\d]*$/;
const STRETCH = new RegExp(`(?<unspaced>(?:${UNSPACED}[\\p{M}ﾞﾟ]*)+)|(?:(?!${UNSPACED}).)+`, 'gu');
const CHARACTER = /\P{M}[\p{M}ﾞﾟ]*/gu;
const HUMP = /(?<=\p{Ll}{2})(?=\p{Lu})/u;

/** A word in lower case, with its accents, and where it stands in the text. */
export interface Token {
  spelling: string;
  start: number;
  end: number;
}

function tokenAt(start: number, written: string): Token {
  const spelling = written.normalize('NFKC').toLowerCase();
  const short = spelling.length <= MAX_WORD_CHARACTERS;
  return {
    spelling: short ? spelling : [...spelling].slice(0, MAX_WORD_CHARACTERS).join(''),
    start,
    end: start + written.length,
  };
}

/** Where no space marks a word's end, each character and each pair of neighbours stands in for a word. */
function charactersAndPairs(start: number, stretch: string): Token[] {
  return [...stretch.matchAll(CHARACTER)].flatMap(({ 0: character, index }, place, all) => {
    const before = all[place - 1];
    const single = tokenAt(start + index, character);
    return before ? [tokenAt(start + before.index, before[0] + character), single] : [single];
  });
}

/** `PowerPoint` is also `power` and `point`. */
function wholeAndParts(start: number, stretch: string): Token[] {
  const tokens = [tokenAt(start, stretch)];
  const parts = stretch.length <= MAX_WORD_CHARACTERS ? stretch.split(HUMP) : [];
  for (const part of parts.length > 1 ? parts : []) {
    tokens.push(tokenAt(start, part));
    start += part.length;
  }
  return tokens;
}

/** The words of a text in order. Articles and queries are split alike. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: run, index } of text.matchAll(RUN)) {
    if (run.length <= MAX_WORD_CHARACTERS && PLAIN.test(run)) {
      tokens.push({ spelling: run.toLowerCase(), start: index, end: index + run.length });
      continue;
    }
    for (const stretch of run.matchAll(STRETCH)) {
      const split = stretch.groups?.unspaced ? charactersAndPairs : wholeAndParts;
      for (const token of split(index + stretch.index, stretch[0])) tokens.push(token);
    }
  }
  return tokens;
}

export const wordsOf = (text: string): string[] => tokensOf(text).map(({ spelling }) => spelling);

/** Whether the last word may still be being typed: no punctuation has ended it. */
export const isUnfinished = (query: string): boolean => /[\p{L}\p{N}\p{M}]$/u.test(query);

export function wordCountOf(article: { title: string; excerpt?: string | null; content: RichText }): number {
  return `${article.title} ${article.excerpt ?? ''} ${toText(article.content)}`.match(RUN)?.length ?? 0;
}
