import { isBlank, toText } from '../../../../../platform/rich-text/render.ts';
import { storableText } from '../../../../../platform/storable-text.ts';
import type { RichNode, RichText } from '../../../../../platform/rich-text/schema.ts';

/** Text and HTML both become lines, so that one set of rules finds their quotations. */
export interface Line {
  /** For matching only: trimmed, bounded, and without invisible marks. */
  text: string;
  isEmpty: boolean;
  /** Marked with `>`, or a blockquote. */
  isQuoted: boolean;
  startsParagraph?: boolean;
  /** The line is either part of a paragraph, or a whole block of another kind. */
  inline?: RichNode[];
  block?: RichNode;
}

const MAX_MATCHED_LENGTH = 600;

const forMatching = (text: string) =>
  text
    .trim()
    .slice(0, MAX_MATCHED_LENGTH)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ');

function inlineLine(inline: RichNode[], startsParagraph = false): Line {
  const text = inline.map(toText).join('');
  // mbox files put a `>` before any line that starts with "From ".
  const isQuoted = /^\s{0,3}(?:>(?!From [^:]*$)|[A-Z][A-Za-z]{0,11}>(?: |$))/.test(text.slice(0, 200));
  return { text: forMatching(text), isEmpty: !text.trim(), isQuoted, startsParagraph, inline };
}

export function linesOfText(text: string): Line[] {
  return storableText(text)
    .split(/\r\n?|\n/)
    .map((line) => inlineLine(line ? [{ type: 'text', text: line }] : []));
}

function linesOfBlock(block: RichNode): Line[] {
  if (block.type === 'paragraph') {
    const lines: RichNode[][] = [[]];
    for (const node of block.content ?? []) {
      if (node.type === 'hardBreak') lines.push([]);
      else lines.at(-1)?.push(node);
    }
    return lines.map((inline, index) => inlineLine(inline, index === 0));
  }
  if (block.type === 'horizontalRule') return [{ text: '-----', isEmpty: false, isQuoted: false, block }];
  return [
    {
      text: forMatching(toText(block)),
      isEmpty: isBlank(block),
      isQuoted: block.type === 'blockquote',
      block,
    },
  ];
}

export function linesOfDocument({ content = [] }: RichText): Line[] {
  return content.flatMap(linesOfBlock);
}

/** Empty lines only end paragraphs. */
export function blocksOf(lines: Line[]): RichNode[] {
  const blocks: RichNode[] = [];
  let paragraph: RichNode[] | null = null;
  for (const { isEmpty, startsParagraph, inline = [], block } of lines) {
    if (isEmpty || block || startsParagraph) paragraph = null;
    if (isEmpty) continue;
    if (block) blocks.push(block);
    else if (paragraph) paragraph.push({ type: 'hardBreak' }, ...inline);
    else {
      paragraph = [...inline];
      blocks.push({ type: 'paragraph', content: paragraph });
    }
  }
  return blocks;
}
