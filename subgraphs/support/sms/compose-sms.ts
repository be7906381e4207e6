import { toText } from '../../../platform/rich-text/render.ts';
import type { RichNode } from '../../../platform/rich-text/schema.ts';

/** In E.164, or undefined for a number that does not say its country. */
export function internationalNumber(phone: string): string | undefined {
  const compact = phone
    .replace('(0)', '')
    .replace(/[\s()./-]/g, '')
    .replace(/^00/, '+');
  return /^\+[1-9]\d{6,14}$/.test(compact) ? compact : undefined;
}

const hrefOf = (node?: RichNode) => node?.marks?.find(({ type }) => type === 'link')?.attrs?.href;

function withLinksSpelledOut(node: RichNode, index = 0, siblings: RichNode[] = []): RichNode {
  if (node.content) return { ...node, content: node.content.map(withLinksSpelledOut) };
  const href = hrefOf(node);
  if (!href || href === hrefOf(siblings[index + 1]) || node.text === undefined) return node;
  const isShown = [href, String(href).replace(/^\w+:(\/\/)?/, '')].includes(node.text);
  return isShown ? node : { ...node, text: `${node.text} (${href})` };
}

/** Plain text, in which a link is followed by its address. */
export function smsText(content: RichNode): string {
  return toText(withLinksSpelledOut(content));
}

export function hasPicture({ type, content = [] }: RichNode): boolean {
  return type === 'image' || content.some(hasPicture);
}
