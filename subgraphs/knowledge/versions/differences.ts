import { diffLines, diffWordsWithSpace } from 'diff';
import { toText } from '../../../platform/rich-text/render.ts';
import type { RichNode } from '../../../platform/rich-text/schema.ts';

export interface TextPart {
  kind: 'SAME' | 'ADDED' | 'REMOVED';
  text: string;
}

/** The work grows with the square of the edits, and blocks the process meanwhile. */
const BOUNDS = { maxEditLength: 1000, timeout: 300 };

/** By words; by lines if too many words differ; and as one replacement if too many lines do. */
export function differences(before: string, after: string): TextPart[] {
  const changes = diffWordsWithSpace(before, after, BOUNDS) ?? diffLines(before, after, BOUNDS);
  const parts: TextPart[] = changes?.map(({ added, removed, value }) => ({
    kind: added ? 'ADDED' : removed ? 'REMOVED' : 'SAME',
    text: value,
  })) ?? [
    { kind: 'REMOVED', text: before },
    { kind: 'ADDED', text: after },
  ];
  return parts.filter(({ text }) => text !== '');
}

const words = (text: string): RichNode => ({ type: 'text', text });

function spelledOut(node: RichNode): RichNode {
  const { type, attrs = {}, marks } = node;
  const content = node.content?.map(spelledOut) ?? [];
  const href = marks?.find((mark) => mark.type === 'link')?.attrs?.href;

  if (type === 'image' || type === 'video') {
    const source = String(attrs.src).replace(/^(data:.{40}).+(.{20})$/, '$1…$2');
    return words(`[${[type, attrs.alt ?? attrs.title, source].filter(Boolean).join(': ')}]`);
  }
  if (href && node.text && href !== node.text) return words(`${node.text} (${href})`);
  if (type === 'listItem') return words(`• ${toText({ type, content })}`);
  if (type === 'heading') content.unshift(words(`${'#'.repeat(Number(attrs.level))} `));
  if (type === 'callout') return words(`[${attrs.kind}] ${toText({ type, content })}`);
  return { ...node, content };
}

/** Plain text in which a changed picture, link, heading or callout shows too. */
export const comparableText = (document: RichNode): string => toText(spelledOut(document));
