import { isRichText, toText } from '../rich-text/render.ts';

const MAX_LENGTH = 100_000;
const LETTERS_WITHOUT_DECOMPOSITION: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
};

/** Drops case and accents, so that `echeance` and `Échéance` are the same word. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøđłıς]/g, (letter) => LETTERS_WITHOUT_DECOMPOSITION[letter] ?? letter)
    .normalize('NFC');
}

/** What goes in a `searchText` column. It starts with the first value, so it also sorts by it. */
export function searchTextOf(values: unknown[]): string {
  const texts = values.flat().map((value) => (isRichText(value) ? toText(value) : value));
  const folded = fold(texts.filter((text) => typeof text === 'string').join('\n'));
  return folded.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '');
}

export interface WordCondition {
  searchText: { contains: string };
}

/** For `contains` and its kin: Prisma passes `%` and `_` on to LIKE. */
export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

/** One condition for each word of a query. */
export function wordConditions(query: string): WordCondition[] {
  return fold(query)
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => ({ searchText: { contains: escapeLike(word) } }));
}
