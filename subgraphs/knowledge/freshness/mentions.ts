import { fold } from '../../../platform/entities/search-text.ts';

/** A letter of a script that puts spaces between its words, or a digit. */
const JOINING = String.raw`[[\p{L}\p{N}]--[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]]`;
/** The place between two such characters. */
const OUTSIDE_A_WORD = `(?!(?<=${JOINING})${JOINING})`;

/** Finds a phrase as whole words in folded text: "SSO" is not in "lesson". */
export function mentionOf(phrase: string): RegExp {
  const words = fold(phrase)
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(OUTSIDE_A_WORD + words.join('\\s+') + OUTSIDE_A_WORD, 'v');
}
