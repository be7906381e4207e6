import type { Line } from './lines.ts';
import { LABELS, ORIGINAL_MESSAGE, WROTE } from './phrases.ts';

/** The lines with which a mail program announces an earlier message. */
export interface Introduction {
  /** The index of the first line after it. */
  end: number;
  /** No person would write it, so what follows is a quotation even without marks. */
  isCertain: boolean;
}

const ADDRESS = /[\w.+-]@[\w-]+\.\w/;
const TIME = /\d[:h]\d\d|(?:kl\.?|alle|klo) \d\d?\.\d\d/;
const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)|\d\d?[/.-]\d\d?[/.-]\d\d/;
/** How a line starts that begins with a date. */
const DATED_START =
  /^(?:-+ ?)?(?:(?:On|At|Le|Am|Op|El|Em|Il|Den|Dne|Dnia|W dniu|På|No dia) |在|\d|\p{L}{2,12}\.?, \d)/u;
const PROSE = / \p{Ll}{2,20} \p{Ll}{2,20}(?: \p{Ll}{2,20}|[.,!?]?$)/u;
const NAME_ONLY = /^(?:\S+ |(?:"?\p{Lu}\S* ){2,4}) ?[:：]$/u;
const MAX_ATTRIBUTION_LENGTH = 300;

/** As in "On 3 May 2027, at 10:00, Ann <ann@…> wrote:". */
function judgeAttribution(text: string): 'certain' | 'likely' | null {
  if (text.length > MAX_ATTRIBUTION_LENGTH) return null;
  const [hasAddress, hasTime, hasYear] = [ADDRESS, TIME, YEAR].map((sign) => sign.test(text));
  const isClosed = /(?:[:：]|--)$/.test(text);
  const isDated = hasYear && DATED_START.test(text);
  if (isClosed && WROTE.test(text)) {
    const isByProgram = (hasAddress && (hasYear || text.includes('>'))) || (isDated && hasTime);
    if (isByProgram) return 'certain';
    return hasYear || hasTime || hasAddress || NAME_ONLY.test(text.replace(WROTE, '')) ? 'likely' : null;
  }
  if (isDated && hasAddress && />[:：]?$/.test(text)) return 'likely';
  return isClosed && hasYear && hasTime && hasAddress ? 'likely' : null;
}

/** Whether a line looks like the first half of an attribution, and not like a sentence with a date in it. */
function mayWrap(text: string): boolean {
  if (WROTE.test(text) && ADDRESS.test(text)) return true;
  if (text.endsWith(' <')) return true;
  const isDated = DATED_START.test(text) && YEAR.test(text);
  return isDated && (/[<@]/.test(text) || (TIME.test(text) && !PROSE.test(text)));
}

/** Whether `line` can be the next piece of the wrapped attribution `text`. */
function continues(text: string, line: Line, previous?: Line): boolean {
  if (line.isEmpty) return true;
  if (line.block || (previous?.isEmpty && !line.text.startsWith('<'))) return false;
  if (line.isQuoted) return text.split('<').length > text.split('>').length;
  return !(DATED_START.test(line.text) && judgeAttribution(line.text) === 'certain');
}

function attributionAt(lines: Line[], start: number): Introduction | null {
  const canWrap = mayWrap(lines[start]?.text ?? '');
  const candidates = lines.slice(start, start + (canWrap ? 5 : 1));
  let text = '';
  for (const [offset, line] of candidates.entries()) {
    if (offset > 0 && !continues(text, line, candidates[offset - 1])) return null;
    text = `${text} ${line.text}`.trim();
    const verdict = judgeAttribution(text);
    const next = candidates[offset + 1];
    const verbFollows = text.endsWith('>') && next && !next.isQuoted && WROTE.test(next.text);
    if (verdict && !verbFollows) return { end: start + offset + 1, isCertain: verdict === 'certain' };
    // A finished sentence is the sender's.
    if (/\p{L}{4}[.!?]$/u.test(text)) return null;
  }
  return null;
}

const labelOf = (text: string) => Object.entries(LABELS).find(([, label]) => label.test(text))?.[0];

/** Outlook's "From: … Sent: … To: … Subject: …". A journey's From, To and Date are not enough. */
function headerBlockAt(lines: Line[], start: number): Introduction | null {
  if (!labelOf(lines[start]?.text ?? '')) return null;
  const found = new Map<string, string>();
  let end = start;
  for (const [offset, { text, isEmpty }] of lines.slice(start, start + 12).entries()) {
    const label = labelOf(text);
    if (label) {
      found.set(label, text);
      end = start + offset + 1;
    } else if (isEmpty ? found.size > 2 : start + offset > end) break;
  }
  const hasSender = ADDRESS.test(found.get('from') ?? '');
  const hasMoment = TIME.test(found.get('date') ?? '') && !/^date/i.test(found.get('date') ?? '');
  const isMail = found.has('from') && found.has('date') && (found.has('subject') || hasSender || hasMoment);
  return isMail && found.size > 2 ? { end, isCertain: true } : null;
}

export const isRule = ({ text }: Line): boolean => /^[-_=]{5,}$/.test(text);

export function introductionAt(lines: Line[], start: number): Introduction | null {
  const line = lines[start];
  if (!line || line.isEmpty || line.isQuoted || (line.block && line.block.type !== 'table')) return null;
  if (ORIGINAL_MESSAGE.test(line.text) && /--|__|==/.test(line.text))
    return headerBlockAt(lines, start + 1) ?? { end: start + 1, isCertain: true };
  return headerBlockAt(lines, start) ?? attributionAt(lines, start);
}
