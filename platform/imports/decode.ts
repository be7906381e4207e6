import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { invalidField } from '../errors.ts';

/** What spreadsheets on Windows, old Macs and DOS save. A tie goes to the first. */
const LEGACY = ['windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251'];

const SAMPLE_BYTES = 1024 * 1024;

/** What text is unlikely to hold, and how unlikely. */
const ODDITIES: [RegExp, number][] = [
  [/[\u0080-\u009f\ufffd\u2500-\u25ff]/gu, 5],
  [/(?<=\p{L})[^\p{L}\p{ASCII}’‘´–—·\u00a0](?=\p{L})/gu, 4],
  [/\p{Ll}(?=[^\P{Lu}\p{ASCII}])/gu, 3],
  [/[a-z]\p{Script=Cyrillic}|\p{Script=Cyrillic}[a-z]/giu, 4],
  [/[^\P{Script=Latin}\p{ASCII}]{3}/gu, 3],
  [/[^\p{L}\p{ASCII}€£’‘“”«»–—°§\u00a0]/gu, 2],
  [/[þðýÿƒªºµˆıÞÐÝŸŽžŠšÒÕÌÏËÊÎ]/gu, 1],
];

const oddness = (text: string) =>
  ODDITIES.reduce((total, [pattern, weight]) => total + weight * (text.match(pattern)?.length ?? 0), 0);

function unicodeFormOf(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe') || start.startsWith('feff') || bytes.subarray(0, 4).includes(0))
    return 'utf-16';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** No file says which old encoding it has, so `guessed` names the one that was taken. */
export function decodeText(bytes: Uint8Array, chosen?: string): { text: string; guessed?: string } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (chosen && !iconv.encodingExists(chosen))
    throw invalidField('encoding', 'Give an encoding like utf-8 or windows-1252.');

  const known = chosen ?? unicodeFormOf(buffer);
  if (known) {
    const text = iconv.decode(buffer, known).replace(/^\ufeff+/, '');
    if (chosen && text.includes('\ufffd')) throw invalidField('encoding', `This file is not valid ${known}.`);
    return { text };
  }
  if (
    /[\xc2-\xc5][\x80-\xbf].*[\xc2-\xc5][\x80-\xbf]|^\xef\xbb\xbf/s.test(
      buffer.subarray(0, 64 * 1024).toString('latin1'),
    )
  )
    throw invalidField(
      'encoding',
      'This file is partly UTF-8 and partly something else. Save it again as UTF-8, or choose its encoding.',
    );

  const lines = buffer.toString('latin1').match(/^.*[\x80-\xff].*$/gm) ?? [];
  const sample = Buffer.from(lines.join('\n').slice(0, SAMPLE_BYTES), 'latin1');
  const scores = LEGACY.map((name) => oddness(iconv.decode(sample, name)));
  const guessed = LEGACY[scores.indexOf(Math.min(...scores))] ?? 'windows-1252';
  return { text: iconv.decode(buffer, guessed), guessed };
}
