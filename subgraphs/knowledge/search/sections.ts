import { toText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';

/** About what the smallest embedding models read. */
const MAX_SECTION_CHARACTERS = 600;

/** A passage of an article, with the heading that it stands under. */
export interface Section {
  heading: string | null;
  text: string;
}

/** Cuts at the last line end that fits, or else at a sentence's end, or else at a space. */
function cut(text: string): string[] {
  const pieces: string[] = [];
  let from = 0;
  while (text.length - from > MAX_SECTION_CHARACTERS) {
    const room = text.slice(from, from + MAX_SECTION_CHARACTERS);
    const length = [/^.*\n/s, /^.*(?:[.!?](?=[\s\p{Lu}])|[。！？])/su, /^.*\s/s]
      .map((pattern) => pattern.exec(room)?.[0].length ?? 0)
      .find((found) => found > MAX_SECTION_CHARACTERS / 3);
    const piece = room.slice(0, length).replace(/[\ud800-\udbff]$/, '');
    pieces.push(piece);
    from += piece.length;
  }
  return [...pieces, text.slice(from)].map((piece) => piece.trim()).filter(Boolean);
}

/** The text under each heading, in passages that are short enough to embed or to quote. */
export function sectionsOf(content: RichText): Section[] {
  const parts: { heading: string | null; blocks: string[] }[] = [{ heading: null, blocks: [] }];
  for (const block of content.content ?? []) {
    if (block.type === 'heading') parts.push({ heading: toText(block), blocks: [] });
    else parts.at(-1)?.blocks.push(toText(block));
  }
  return parts.flatMap(({ heading, blocks }) => cut(blocks.join('\n')).map((text) => ({ heading, text })));
}
