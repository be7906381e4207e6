import libmime from 'libmime';
import { decodeText } from './charsets.ts';
import type { MimePart } from './mime-tree.ts';

export function textOfPart({ bytes, charset, type }: MimePart): string {
  const inMarkup =
    type === 'text/html' ? /charset=["']?([\w-]{1,40})/i.exec(bytes.toString('latin1', 0, 2048)) : null;
  return decodeText(bytes, charset, inMarkup?.[1]);
}

/** Joins the lines that `format=flowed` wrapped (RFC 3676), within each depth of quotation. */
export function unflow(text: string, { headers }: MimePart): string {
  const { format, delsp } = libmime.parseHeaderValue(headers.first('content-type').toLowerCase()).params;
  if (format !== 'flowed') return text;

  const lines: string[] = [];
  let openMarks: string | null = null;
  for (const line of text.split(/\r?\n/)) {
    const [, marks = '', words = ''] = /^(>*) ?(.*)/s.exec(line) ?? [];
    const continues = words.endsWith(' ') && words !== '-- ';
    const piece = continues && delsp === 'yes' ? words.slice(0, -1) : words;
    const start = openMarks === marks && words && words !== '-- ' ? lines.pop() : marks && `${marks} `;
    lines.push(`${start}${piece}`);
    openMarks = continues ? marks : null;
  }
  return lines.join('\n');
}

/** What one mail may put on the page. It bounds the time that reading takes without a pause. */
export class Allowance {
  #characters = 500_000;
  /** Tags or lines. */
  #pieces = 12_000;

  /** The start of `text` that still fits. */
  take(text: string, isHtml: boolean): string {
    const separator = isHtml ? /</g : /\r\n?|\n/g;
    let taken = this.#pieces > 0 ? text.slice(0, this.#characters) : '';
    for (const { index } of taken.matchAll(separator)) {
      if (--this.#pieces > 0) continue;
      taken = taken.slice(0, index);
      break;
    }
    this.#characters -= taken.length;
    return taken;
  }
}
