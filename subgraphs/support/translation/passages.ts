import { storableText } from '../../../platform/storable-text.ts';
import type { RichNode } from '../../../platform/rich-text/schema.ts';

// A model gets each paragraph as one passage, so that it can reorder the words. Formatting travels as
// numbered tags: `Press <t1>Save</t1><t2/>`. It never sees an address, a picture or code, and cannot add any.

const TAG = /(<\/?t\d+\s*\/?>)/;

const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const unescape = (text: string) =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

const isFixed = ({ text, marks }: RichNode) =>
  text === undefined || marks?.some(({ type }) => type === 'code') === true;

function isPassage({ type, content = [] }: RichNode): boolean {
  return type !== 'codeBlock' && content.some((child) => !isFixed(child) && /\p{L}/u.test(child.text ?? ''));
}

function encode(children: RichNode[]): string {
  const parts = children.map((child, index) => {
    if (isFixed(child)) return `<t${index}/>`;
    const text = escape(child.text ?? '');
    return child.marks?.length ? `<t${index}>${text}</t${index}>` : text;
  });
  return parts.join('');
}

/** Undefined if the passage has lost its text, or has lost, repeated or invented a tag. */
function decode(passage: string, originals: RichNode[]): RichNode[] | undefined {
  const nodes: RichNode[] = [];
  const open: RichNode[] = [];
  const used = new Set<RichNode>();

  for (const [position, part] of storableText(passage).split(TAG).entries()) {
    if (position % 2 === 0) {
      if (part) nodes.push({ type: 'text', ...open.at(-1), text: unescape(part) });
      continue;
    }
    const original = originals[Number(/\d+/.exec(part)?.[0])];
    if (!original || isFixed(original) !== part.endsWith('/>')) return undefined;
    if (isFixed(original)) {
      if (used.has(original)) return undefined;
      nodes.push(original);
    } else if (!part.startsWith('</')) open.push(original);
    else if (open.pop() !== original) return undefined;
    used.add(original);
  }

  const isComplete = originals.every((child) => used.has(child) || !(isFixed(child) || child.marks?.length));
  const hasText = nodes.some((node) => !isFixed(node) && node.text?.trim());
  return isComplete && hasText && open.length === 0 ? nodes : undefined;
}

function passageNodes(node: RichNode): RichNode[] {
  return isPassage(node) ? [node] : (node.content ?? []).flatMap(passageNodes);
}

export interface Passage {
  node: RichNode;
  text: string;
  /** The node with a translation of `text` in it, or undefined if that does not fit its formatting. */
  rewrite: (translated: string) => RichNode | undefined;
}

export function passagesOf(document: RichNode): Passage[] {
  return passageNodes(document).map((node) => ({
    node,
    text: encode(node.content ?? []),
    rewrite(translated) {
      const content = decode(translated, node.content ?? []);
      return content && { ...node, content };
    },
  }));
}

export function replaceNodes(node: RichNode, replacements: Map<RichNode, RichNode>): RichNode {
  return (
    replacements.get(node) ??
    (node.content
      ? { ...node, content: node.content.map((child) => replaceNodes(child, replacements)) }
      : node)
  );
}
