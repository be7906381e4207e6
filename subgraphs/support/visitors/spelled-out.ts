import { toText } from '../../../platform/rich-text/render.ts';
import type { RichNode } from '../../../platform/rich-text/schema.ts';

function hrefOf(node: RichNode | undefined): string | undefined {
  const href = node?.marks?.find(({ type }) => type === 'link')?.attrs?.href;
  return typeof href === 'string' ? href.replace(/^mailto:/, '') : undefined;
}

function markerOf({ type, attrs }: RichNode, index: number): string {
  if (type === 'orderedList') return `${Number(attrs?.start ?? 1) + index}. `;
  return type === 'bulletList' ? '• ' : '';
}

function flattened(parent: RichNode): RichNode {
  const content = parent.content?.map((node, index, siblings) => {
    const href = hrefOf(node);
    const endsLink = href !== undefined && href !== hrefOf(siblings[index + 1]) && href !== node.text;
    if (endsLink) return { type: 'text', text: `${toText(node)} (${href})` };
    const marker = markerOf(parent, index);
    return marker ? { type: 'text', text: marker + spelledOut(node) } : flattened(node);
  });
  return { ...parent, content };
}

/** Plain text that keeps what a reader would miss: where each link leads, and the numbers of a list. */
export function spelledOut(document: RichNode): string {
  return toText(flattened(document));
}
