import type { HeaderLine } from '@zone-eu/mailsplit';
import libmime from 'libmime';
import { storableText } from '../../../../platform/storable-text.ts';
import { decodeText } from './charsets.ts';

const MAX_VALUE_LENGTH = 32_000;
/** RFC 5322's longest line. */
const MAX_LINE_LENGTH = 998;
const MAX_IDS = 100;

const ENCODED_WORD = /=\?([\w.:-]{0,40})(?:\*[\w-]{0,20})?\?([bq])\?([^?]*)\?=/gi;

export function oneLine(text: string, maxLength = MAX_LINE_LENGTH): string {
  const line = text.slice(0, MAX_VALUE_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ');
  return storableText(line.trim(), maxLength).trim();
}

const unescapeBytes = (text: string, escape: RegExp) =>
  Buffer.from(
    text.replace(escape, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );

function bytesOfWord(encoding: string, text: string): Buffer {
  if (encoding.toLowerCase() === 'b') return Buffer.from(text, 'base64');
  return unescapeBytes(Buffer.from(text.replaceAll('_', ' ')).toString('latin1'), /=([\da-f]{2})/gi);
}

/** Neighbouring words are decoded together, because senders cut them in the middle of a character. */
export function decodeWords(value: string): string {
  const runs: { before: string; charset: string; bytes: Buffer[] }[] = [];
  let end = 0;
  for (const { 0: word, 1: label = '', 2: encoding = '', 3: text = '', index } of value.matchAll(
    ENCODED_WORD,
  )) {
    const gap = value.slice(end, index);
    const charset = label.toLowerCase();
    const bytes = bytesOfWord(encoding, text);
    const previous = gap.trim() ? undefined : runs.at(-1);
    // A word that starts with an escape sequence is complete, and two escapes in a row are an error.
    if (previous?.charset === charset && bytes[0] !== 0x1b) previous.bytes.push(bytes);
    else runs.push({ before: previous ? '' : gap, charset, bytes: [bytes] });
    end = index + word.length;
  }
  const decoded = runs.map(
    ({ before, charset, bytes }) => before + decodeText(Buffer.concat(bytes), charset),
  );
  return decoded.join('') + value.slice(end);
}

/** The Message-IDs in a header, in angle brackets. Of a long chain, the last ones count. */
export function messageIdsIn(value: string): string[] {
  const bracketed = value.match(/<[^<>]{1,990}>/g) ?? [];
  const ids = bracketed.length > 0 ? bracketed : value.split(/[\s,<>]+/).filter((word) => word.includes('@'));
  return ids.slice(-MAX_IDS).map((id) => `<${oneLine(id.replace(/[\s<>]/g, ''), 600)}>`);
}

/** Zones that `Date` does not know. */
const ZONES: Record<string, string> = {
  BST: '+0100',
  CET: '+0100',
  MET: '+0100',
  CEST: '+0200',
  EET: '+0200',
  EEST: '+0300',
  MSK: '+0300',
  JST: '+0900',
  KST: '+0900',
};

/** A date without a zone is taken as UTC, so that it does not depend on the server. */
export function dateIn(value: string): Date | null {
  const text = oneLine(value, 100)
    .replace(/\([^()]*\)/g, '')
    .trim()
    .replace(/(?<=:\d\d )[A-Z]{3,4}$/, (zone) => ZONES[zone] ?? zone);
  if (!/\d:\d\d/.test(text)) return null;
  const date = new Date(/(?:[+-]\d\d:?\d\d|Z|T|UTC)$/.test(text) ? text : `${text} Z`);
  return date.getUTCFullYear() >= 1970 && date.getUTCFullYear() <= 9999 ? date : null;
}

export class MailHeaders {
  readonly #lines: HeaderLine[];
  readonly #charset: string | undefined;

  /** `lines` hold one character for each byte. `charset` is the best hint for bytes that were sent unencoded. */
  constructor(lines: HeaderLine[], charset?: string) {
    this.#lines = lines;
    this.#charset = charset;
  }

  has(...names: string[]): boolean {
    return this.#lines.some(({ key }) => names.includes(key));
  }

  /** Unfolded, with encoded words still in place. */
  all(name: string, limit = 20): string[] {
    return this.#lines
      .filter(({ key }) => key === name)
      .slice(0, limit)
      .map(({ line }) => line.slice(line.indexOf(':') + 1, MAX_VALUE_LENGTH).replace(/\r?\n/g, ''))
      .map((value) => decodeText(Buffer.from(value, 'latin1'), undefined, this.#charset).trim());
  }

  first(name: string): string {
    return this.all(name, 1)[0] ?? '';
  }

  text(name: string): string {
    return oneLine(decodeWords(this.first(name)));
  }

  /** Such as a file name: plain, in encoded words, or in the numbered sections of RFC 2231. */
  parameter(name: string, key: string): string {
    const value = this.first(name);
    const sections = [
      ...value.matchAll(new RegExp(`[;\\s]${key}\\*(?:(\\d{1,3})(\\*)?)?=("[^"]*"|[^;]*)`, 'gi')),
    ]
      .map(([, number, star, text = '']) => ({
        number: Number(number ?? 0),
        isEscaped: number === undefined || star !== undefined,
        text: text.trim().replace(/^"|"$/g, ''),
      }))
      .sort((a, b) => a.number - b.number);
    if (!sections[0]?.isEscaped)
      return oneLine(decodeWords(libmime.parseHeaderValue(value).params[key] ?? ''));

    const joined = sections.map(({ text, isEscaped }) => (isEscaped ? text : text.replaceAll('%', '%25')));
    const [, charset, escaped = ''] = /^(?:([\w-]*)'[\w-]*')?(.*)/s.exec(joined.join('')) ?? [];
    const bytes = unescapeBytes(Buffer.from(escaped).toString('latin1'), /%([\da-f]{2})/gi);
    return oneLine(decodeText(bytes, charset, this.#charset));
  }
}
