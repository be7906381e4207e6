const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Breaks text into lines that fit `width`: between words, and inside one that is too long for a line. */
export function wrap(text: string, width: number, measure: (text: string) => number): string[] {
  return text
    .normalize('NFC')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .flatMap((paragraph) => {
      const lines: string[] = [];
      let line = '';
      const add = (piece: string, glue: string) => {
        if (line && measure(line + glue + piece) > width) {
          lines.push(line);
          line = piece;
        } else line += (line && glue) + piece;
      };

      for (const word of paragraph.split(/[ \p{Cc}]+/u).filter(Boolean)) {
        const pieces =
          measure(word) <= width ? [word] : [...graphemes.segment(word)].map(({ segment }) => segment);
        pieces.forEach((piece, index) => add(piece, index === 0 ? ' ' : ''));
      }
      return [...lines, line];
    });
}
