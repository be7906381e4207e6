import { fold } from '../../../platform/entities/search-text.ts';
import { toText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';

/** Longer runs are keys or encoded data. Their start is enough to find them, and fits in an index. */
const MAX_WORD_CHARACTERS = 60;

const UNSPACED_SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const LETTER = '[\\p{L}\\p{N}]';
const UNSPACED = `[${UNSPACED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}ー]`;

const RUN = new RegExp(
  `(?<unspaced>(?:(?=${LETTER})${UNSPACED}\\p{M}*)+)|(?:(?!${UNSPACED})${LETTER}\\p{M}*)+`,
  'gu',
);

/** Where no space marks a word's end, each character and each pair of neighbours stands in for a word. */
function charactersAndPairs(run: string): string[] {
  const characters = run.match(/\P{M}\p{M}*/gu) ?? [];
  return characters.flatMap((character, index) =>
    index === 0 ? [character] : [character, `${characters[index - 1]}${character}`],
  );
}

function shortened(word: string): string {
  return word.length <= MAX_WORD_CHARACTERS ? word : [...word].slice(0, MAX_WORD_CHARACTERS).join('');
}

/** The words of a text in order, without case and accents. Articles and queries are split alike. */
export function wordsOf(text: string): string[] {
  return [...fold(text).matchAll(RUN)]
    .flatMap((run) => (run.groups?.unspaced ? charactersAndPairs(run[0]) : [run[0]]))
    .map(shortened);
}

/** The word that may still be being typed: the last, unless punctuation has ended it. */
export function unfinishedWordOf(query: string): string | null {
  const last = wordsOf(query).at(-1) ?? '';
  return last.length >= 2 && /[\p{L}\p{N}\p{M}]$/u.test(query) ? last : null;
}

export interface ArticleWords {
  total: number;
  counts: Map<string, { title: number; body: number }>;
}

export function wordsOfArticle(article: {
  title: string;
  excerpt?: string | null;
  content: RichText;
}): ArticleWords {
  const title = wordsOf(article.title);
  const body = wordsOf(`${article.excerpt ?? ''}\n${toText(article.content)}`);
  const counts: ArticleWords['counts'] = new Map();

  function count(word: string, field: 'title' | 'body'): void {
    const entry = counts.get(word) ?? { title: 0, body: 0 };
    entry[field] += 1;
    counts.set(word, entry);
  }

  for (const word of title) count(word, 'title');
  for (const word of body) count(word, 'body');
  return { total: title.length + body.length, counts };
}
