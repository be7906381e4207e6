import { isAscii, isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import libmime from 'libmime';

const WESTERN = 'windows-1252';
const SAMPLE_BYTES = 8192;
const MAX_MENDED_BYTES = 256 * 1024;
const HIGH_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Labels that programs write when they do not know. */
const DEFAULT_LABEL = /^(?:(?:us-?)?ascii|utf-?8|latin-?1|iso[-_]?8859-1|(?:windows-|cp)1252)$/i;
/** iconv-lite knows these names, but they are no character sets. */
const NOT_A_CHARSET = /^\W*(?:base64|hex|binary)\W*$/i;
const LATIN = /^(?:iso-8859-[129]|windows-125[024])$/i;
const UTF16_MARKS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

function decodeAs(bytes: Buffer, label: string): string | null {
  if (NOT_A_CHARSET.test(label)) return null;
  const charset = libmime.normalizeCharset(label);
  if (iconv.encodingExists(charset)) return iconv.decode(bytes, charset);
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return null;
  }
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** A stray byte, or a character that the sample's end cuts, does not disprove a charset. */
function fits(sample: Buffer, charset: string): boolean {
  const text = decodeAs(sample, charset);
  return text !== null && 4 * count(text, /\uFFFD/g) <= count(text, /[\u0080-\uFFFC]/g);
}

function sampleOf(bytes: Buffer): Buffer {
  let start = 0;
  while (start + SAMPLE_BYTES < bytes.length && isAscii(bytes.subarray(start, start + SAMPLE_BYTES / 2)))
    start += SAMPLE_BYTES / 2;
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

/** Accents stand among plain letters, while other scripts make runs of high bytes. */
function looksLatin(sample: Buffer): boolean {
  const text = sample.toString('latin1');
  const inRuns = (text.match(/[\x80-\xff]{4,}|(?:[\x81-\x9f][\x40-\xfc]){3,}/g) ?? []).join('').length;
  return 3 * inRuns < count(text, /[\x80-\xff]/g);
}

function guess(sample: Buffer, isLatin: boolean): string {
  const likely = analyse(sample).find(
    ({ name }) =>
      LATIN.test(name) === isLatin && !/^(?:utf|ascii|iso-2022)/i.test(name) && fits(sample, name),
  );
  // A few words cannot tell one Latin code page from another.
  return !likely || (isLatin && (sample.length < 200 || likely.confidence < 25)) ? WESTERN : likely.name;
}

function charsetOf(bytes: Buffer, labels: string[]): string {
  const [declared = ''] = labels;
  const marked = UTF16_MARKS[bytes.toString('hex', 0, 2)];
  if (marked) return marked;
  if (/^utf-?(?:16|32)/i.test(declared) && (bytes.includes(0) || !isUtf8(bytes))) return declared;
  if (isAscii(bytes)) {
    if (['\x1b$B', '\x1b$@', '\x1b(I'].some((shift) => bytes.includes(shift))) return 'iso-2022-jp';
    return /utf-?7$/i.test(declared) ? 'utf-7' : 'utf-8';
  }
  // Other charsets are almost never valid UTF-8 by chance.
  if (isUtf8(bytes)) return 'utf-8';

  const sample = sampleOf(bytes);
  const specific = labels.find(
    (label) => !DEFAULT_LABEL.test(label) && !/^utf/i.test(label) && fits(sample, label),
  );
  if (specific) return specific;
  if (fits(sample, 'utf-8')) return 'utf-8';
  const isLatin = looksLatin(sample);
  return isLatin && /8859-1$|1252|latin/i.test(declared) ? WESTERN : guess(sample, isLatin);
}

/** UTF-8 with stray Western bytes, as when a gateway adds its footer. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(HIGH_SEQUENCE, (sequence) => {
    const piece = Buffer.from(sequence, 'latin1');
    return piece.length > 1 ? piece.toString() : iconv.decode(piece, WESTERN);
  });
}

/** `labels` are the charsets that the mail claims, nearest first. The bytes overrule them. */
export function decodeText(bytes: Buffer, ...labels: (string | undefined)[]): string {
  const claimed = labels.flatMap((label) => (label ? label.slice(0, 40).trim() : []));
  const charset = charsetOf(bytes, claimed);
  if (charset === 'utf-8' && bytes.length <= MAX_MENDED_BYTES && !isUtf8(bytes)) return decodeMixed(bytes);
  return decodeAs(bytes, charset) ?? bytes.toString();
}
