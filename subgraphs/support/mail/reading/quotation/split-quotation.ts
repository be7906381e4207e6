import { introductionAt, isRule } from './introductions.ts';
import { linesOfDocument, linesOfText, type Line } from './lines.ts';
import { FORWARDED, POINTS_BELOW } from './phrases.ts';

const isSaid = (line: Line) => !line.isEmpty && !line.isQuoted;

function findFrom(lines: Line[], start: number, matches: (line: Line, index: number) => boolean): number {
  for (let index = start; index < lines.length; index++) {
    const line = lines[index];
    if (line && matches(line, index)) return index;
  }
  return lines.length;
}

/** Apple Mail and Hotmail put the introduction inside the quotation. */
function introducesItself(lines: Line[], start: number): boolean {
  const block = lines[start]?.block;
  const inside = block
    ? linesOfDocument(block)
    : lines.slice(start, start + 12).flatMap(({ text }) => linesOfText(text.replace(/^>/, '')));
  return (
    introductionAt(
      inside,
      inside.findIndex((line) => !line.isEmpty && !isRule(line)),
    ) !== null
  );
}

/** With no marks, only the text above can tell that the sender's words do not go on below. */
function isWholeAnswer(above: Line[]): boolean {
  const said = above.filter((line) => isSaid(line) && !isRule(line));
  const last = said.at(-1);
  if (!last || /[:：]$/.test(last.text) || (said.length === 1 && last.text.endsWith(','))) return false;
  return !said.some(({ text }) => POINTS_BELOW.test(text));
}

/** The range of lines to fold away. */
function findQuotation(lines: Line[]): [number, number] | null {
  let isInCode = false;
  for (const [start, line] of lines.entries()) {
    if (line.text.startsWith('```')) isInCode = !isInCode;
    if (isInCode || line.isEmpty) continue;
    if (FORWARDED.test(line.text)) return null;

    const opensQuote = line.isQuoted && !lines[start - 1]?.isQuoted;
    const introduction =
      opensQuote && introducesItself(lines, start)
        ? { end: start, isCertain: true }
        : introductionAt(lines, start);
    if (!introduction) continue;

    const first = findFrom(lines, introduction.end, ({ isEmpty }) => !isEmpty);
    const hasBars = lines[first]?.text.startsWith('|');
    const isMarked = ({ isQuoted, text }: Line) => (hasBars ? text.startsWith('|') : isQuoted);
    if (lines.slice(first, first + 1).some(isMarked)) {
      const end = findFrom(lines, first, (next) => !next.isEmpty && !isMarked(next));
      const hasInlineAnswers = lines.slice(end).some(isMarked);
      // Answers typed into a blockquote leave no trace but the sender's word for it.
      const isTypedInto =
        lines[first]?.block && lines.slice(0, start).some(({ text }) => POINTS_BELOW.test(text));
      return hasInlineAnswers || (isTypedInto && end === lines.length) ? null : [start, end];
    }
    if (introduction.isCertain) return isWholeAnswer(lines.slice(0, start)) ? [start, lines.length] : null;
  }
  return null;
}

/** Every line ends up on one side. In doubt, it stays with the sender's own words. */
export function splitQuotation(lines: Line[]): { own: Line[]; quoted: Line[] } {
  const range = findQuotation(lines);
  if (!range) return { own: lines, quoted: [] };

  const [introduced, end] = range;
  const start = lines.slice(0, introduced).findLastIndex((line) => !line.isEmpty && !isRule(line)) + 1;
  const own = [...lines.slice(0, start), ...linesOfText(''), ...lines.slice(end)];
  return own.some(isSaid) ? { own, quoted: lines.slice(start, end) } : { own: lines, quoted: [] };
}
