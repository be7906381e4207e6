import { escapeHtml } from '../../../platform/rich-text/render.ts';
import { tokensOf, type Token } from './words.ts';

const SNIPPET_CHARACTERS = 200;
/** How much of the text before the first match is shown. */
const LEAD_CHARACTERS = 60;

/** A piece of text, which either matches the query or does not. */
export interface Part {
  text: string;
  isMatch: boolean;
}

/** By spelling, the words that match a query. Forms of one word share their value. */
export type Matched = ReadonlyMap<string, { rarity: number }>;

const matchesIn = (text: string, matched: Matched): Token[] =>
  tokensOf(text)
    .filter(({ spelling }) => matched.has(spelling))
    .sort((a, b) => a.start - b.start);

function partsOf(text: string, found: Token[], from: number, to: number): Part[] {
  const parts: Part[] = [];
  let at = from;
  function add(end: number, isMatch: boolean): void {
    if (end <= at) return;
    const last = parts.at(-1);
    if (last?.isMatch === isMatch) last.text += text.slice(at, end);
    else parts.push({ text: text.slice(at, end), isMatch });
    at = end;
  }

  for (const { start, end } of found.filter((token) => token.start >= from && token.end <= to)) {
    add(start, false);
    add(end, true);
  }
  add(to, false);
  return parts;
}

/** The whole text, cut where a match starts or ends. */
export function highlight(text: string, matched: Matched): Part[] {
  return partsOf(text, matchesIn(text, matched), 0, text.length);
}

/** Where the stretch begins that has most of the query. */
function bestStart(found: Token[], matched: Matched): number {
  let best = { start: 0, worth: 0 };
  found.forEach(({ start }, first) => {
    const seen = new Set<{ rarity: number } | undefined>();
    for (
      let next = first;
      (found[next]?.end ?? Infinity) <= start + SNIPPET_CHARACTERS - LEAD_CHARACTERS;
      next++
    )
      seen.add(matched.get(found[next]?.spelling ?? ''));
    const worth = [...seen].reduce((sum, match) => sum + (match?.rarity ?? 0), 0);
    if (worth > best.worth) best = { start, worth };
  });
  return best.start;
}

const isInsideCharacter = (text: string, at: number) => /[\udc00-\udfff]/.test(text.charAt(at));

/** A heading or a list item ends in no punctuation, and would run into what follows it. */
function onOneLine(text: string): string {
  const lines = text.split('\n').flatMap((line) => line.replace(/\s+/g, ' ').trim() || []);
  const isOpen = (line: string, place: number) => place < lines.length - 1 && !/\p{Term}$/u.test(line);
  return lines.map((line, place) => (isOpen(line, place) ? `${line} ·` : line)).join(' ');
}

/** About two lines around the best matches, from the start of a sentence where one is near. */
export function snippet(whole: string, matched: Matched): Part[] {
  const text = onOneLine(whole);
  const found = matchesIn(text, matched);
  const start = bestStart(found, matched);

  let from = Math.max(0, start - LEAD_CHARACTERS);
  const lead = text.slice(from, start);
  const sentence = /.*(?:[.!?·] |[。！？])/.exec(lead)?.[0].length;
  const isCut = from > 0 && sentence === undefined;
  from += sentence ?? (isCut ? lead.indexOf(' ') + 1 : 0);
  if (isInsideCharacter(text, from)) from += 1;

  let to = Math.min(text.length, from + SNIPPET_CHARACTERS);
  const space = text.lastIndexOf(' ', to);
  if (to < text.length && space > to - LEAD_CHARACTERS / 2) to = space;
  if (isInsideCharacter(text, to)) to -= 1;
  const isShortened = to < text.length;
  if (isShortened) to -= /(?:\.| ·)$/.exec(text.slice(from, to))?.[0].length ?? 0;

  const ellipsis = (isWanted: boolean) => (isWanted ? [{ text: '…', isMatch: false }] : []);
  return [...ellipsis(isCut), ...partsOf(text, found, from, to), ...ellipsis(isShortened)];
}

/** Escaped, with each match in `<mark>`. */
export function markedHtml(parts: Part[]): string {
  return parts
    .map(({ text, isMatch }) => (isMatch ? `<mark>${escapeHtml(text)}</mark>` : escapeHtml(text)))
    .join('');
}
