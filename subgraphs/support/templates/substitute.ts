import type { RichNode } from '../../../platform/rich-text/schema.ts';

/** `{{name}}`, or `{{name|what to write if it has no value}}`. */
const VARIABLE = /\{\{([^{}|]*)(?:\|([^{}]*))?\}\}/g;

export type Values = Readonly<Record<string, string | null | undefined>>;

const valueOf = (values: Values, name = '', fallback = '') => values[name.trim()] || fallback.trim();

export function variablesInText(text: string): string[] {
  return [...text.matchAll(VARIABLE)].map(([, name = '']) => name.trim());
}

export function fillText(text: string, values: Values): string {
  return text.replace(VARIABLE, (_, name: string, fallback?: string) => valueOf(values, name, fallback));
}

/** The children's text in one piece. Anything else counts as a brace, which no variable can span. */
const joined = (children: RichNode[]) => children.map(({ text }) => text ?? '{ }').join('');

export function variablesIn({ content = [] }: RichNode): string[] {
  return [...variablesInText(joined(content)), ...content.flatMap(variablesIn)];
}

/**
 * Values go into text nodes, so they are never read as markup or as more variables. A variable that
 * formatting has split takes the formatting of its first character.
 */
export function fill(node: RichNode, values: Values): RichNode {
  if (!node.content) return node;
  const whole = joined(node.content);
  const pieces = whole.split('');
  for (const { 0: written, 1: name, 2: fallback, index } of whole.matchAll(VARIABLE)) {
    pieces.fill('', index, index + written.length);
    pieces[index] = valueOf(values, name, fallback);
  }

  let end = 0;
  const content = node.content.flatMap((child) => {
    const start = end;
    end += joined([child]).length;
    if (child.text === undefined) return fill(child, values);
    const text = pieces.slice(start, end).join('');
    return text ? { ...child, text } : [];
  });
  return { ...node, content };
}

/** The addresses of a document's links and pictures. */
export function addressesIn({ attrs, marks = [], content = [] }: RichNode): string[] {
  const own = [attrs?.src, ...marks.map((mark) => mark.attrs?.href)];
  return [...own.filter((address) => typeof address === 'string'), ...content.flatMap(addressesIn)];
}
