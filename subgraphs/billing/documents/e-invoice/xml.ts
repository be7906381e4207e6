import { Markup, markup } from '../../../../platform/html.ts';

type Nothing = null | undefined | false;
type Child = Markup | Nothing | Child[];
type Attributes = Record<string, string>;

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const written = (attributes: Attributes) =>
  Object.entries(attributes).map(([name, value]) => markup` ${name}="${value}"`);

const present = (child: Child): Markup[] =>
  Array.isArray(child) ? child.flatMap(present) : child ? [child] : [];

/** An element with text. Without text it is left out, because validators refuse empty elements. */
export function field(name: string, text: string | Nothing, attributes: Attributes = {}): Markup | null {
  if (!text) return null;
  // A parser reads a bare carriage return as a line feed.
  const content = markup`${text.replace(FORBIDDEN, '\ufffd')}`.text.replaceAll('\r', '&#13;');
  return markup`<${name}${written(attributes)}>${new Markup(content)}</${name}>`;
}

/** An element of elements, left out if they all are. */
export function group(name: string, ...children: Child[]): Markup | null {
  const content = present(children).map((child) => markup`${child}\n`);
  return content.length > 0 ? markup`<${name}>\n${content}</${name}>` : null;
}

export function xmlDocument(root: string, namespaces: Attributes, ...children: Child[]): string {
  const content = present(children).map((child) => markup`${child}\n`);
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<${root}${written(namespaces)}>\n${content}</${root}>\n`
    .text;
}
