import { Parser } from 'htmlparser2';
import { fromHtml, fromText, RichTextError } from '../../../../platform/rich-text/parse.ts';
import { escapeHtml } from '../../../../platform/rich-text/render.ts';
import type { RichText } from '../../../../platform/rich-text/schema.ts';

interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Tag | string)[];
}

/** Gives the address under which a picture of the mail itself shows, if `source` names one. */
type FindPicture = (source: string) => string | undefined;

const MAX_DEPTH = 150;
const MAX_QUOTE_DEPTH = 12;

const names = (list: string) => new Set(list.split(' '));
const UNSEEN = names('style script title xml template');
const KEPT = names('p h1 h2 h3 h4 h5 h6 ul ol li pre code b strong i em u s strike del');
const TABLE = names('table tr td th');
const BLOCKS = names(
  'div center section article header footer main aside nav address figure figcaption form fieldset dl dt dd caption blockquote table tr td th pre',
);

/** Elements nested deeper than the limit give their content to the one above. */
function parse(html: string): Tag {
  const root: Tag = { name: 'body', attributes: {}, children: [] };
  const open = [root];
  const current = () => open.at(-1) ?? root;
  new Parser({
    onopentag(name, attributes) {
      const tag: Tag = { name, attributes, children: [] };
      const parent = current();
      parent.children.push(tag);
      open.push(open.length > MAX_DEPTH && !UNSEEN.has(name) && !UNSEEN.has(parent.name) ? parent : tag);
    },
    onclosetag: () => open.pop(),
    ontext: (text) => current().children.push(text),
  }).end(html);
  return root;
}

const tagsIn = ({ children }: Tag) => children.filter((child) => typeof child !== 'string');
const contains = (tag: Tag, ...wanted: string[]): boolean =>
  tagsIn(tag).some((child) => wanted.includes(child.name) || contains(child, ...wanted));
const rowsOf = (tag: Tag): Tag[] =>
  tagsIn(tag).flatMap((child) => (child.name === 'tr' ? child : rowsOf(child)));

function textOf(node: Tag | string): string {
  if (typeof node === 'string') return node;
  if (UNSEEN.has(node.name)) return '';
  const isBreak = BLOCKS.has(node.name) || /^(?:br|p|li|h\d)$/.test(node.name);
  return node.children.map(textOf).join('') + (isBreak ? '\n' : '');
}

/** A table of data has a grid of text. Any other only places things on the page. */
function holdsData(table: Tag): boolean {
  if (table.attributes.role === 'presentation' || contains(table, 'table', 'blockquote')) return false;
  const fullRows = rowsOf(table).filter(
    (row) => tagsIn(row).filter((cell) => textOf(cell).trim()).length > 1,
  );
  return fullRows.length > 1;
}

function picture(
  { src = '', alt = '', width = '', height = '' }: Tag['attributes'],
  find: FindPicture,
): string {
  const given = src.trim();
  const own = find(given);
  if (!own && [width, height].every((size) => /^[01](?:px)?$/.test(size))) return '';
  // A relative address would point into the back office.
  const source = own ?? (/^(?:https?:)?\/\//i.test(given) ? given.replace(/^\/\//, 'https://') : null);
  if (!source) return alt && escapeHtml(`[${alt}]`);
  return `<img src="${escapeHtml(source)}"${alt && ` alt="${escapeHtml(alt)}"`}>`;
}

interface Place {
  findPicture: FindPicture;
  quoteDepth: number;
  isInDataTable?: boolean;
  keepsLines?: boolean;
}

function simplify(node: Tag | string, place: Place): string {
  if (typeof node === 'string')
    return place.keepsLines ? escapeHtml(node).replace(/\r?\n/g, '<br>') : escapeHtml(node);
  const { name, attributes } = node;
  if (UNSEEN.has(name)) return '';
  if (name === 'br' || name === 'hr') return `<${name}>`;
  if (name === 'img') return picture(attributes, place.findPicture);

  const style = attributes.style ?? '';
  // Mail programs indent with a blockquote that has no border, and wrap plain text in a `pre`.
  const isQuote =
    name === 'blockquote' &&
    place.quoteDepth < MAX_QUOTE_DEPTH &&
    !/border: ?none;? ?(?:padding|$)/i.test(style);
  const isWrappedText = name === 'pre' && 'wrap' in attributes;
  const within: Place = {
    ...place,
    quoteDepth: place.quoteDepth + Number(isQuote),
    isInDataTable: name === 'table' ? holdsData(node) : place.isInDataTable,
    keepsLines: place.keepsLines || isWrappedText || (name !== 'pre' && /white-space: ?pre/i.test(style)),
  };
  const inner = node.children.map((child) => simplify(child, within)).join('');
  const keep = (...kept: string[]) => {
    const written = kept.map((key) => (attributes[key] ? ` ${key}="${escapeHtml(attributes[key])}"` : ''));
    return `<${name}${written.join('')}>${inner}</${name}>`;
  };

  if (name === 'a') return /^\s*[a-z]+:/i.test(attributes.href ?? '') ? keep('href') : inner;
  if (TABLE.has(name) && within.isInDataTable) return keep('colspan', 'rowspan');
  if (isQuote || (KEPT.has(name) && !isWrappedText)) return keep('start');
  return BLOCKS.has(name) ? `<div>${inner}</div>` : inner;
}

/** Mail's HTML as a document to read: its text, structure and pictures without its layout. */
export function readHtml(html: string, findPicture: FindPicture): RichText {
  const root = parse(html);
  try {
    return fromHtml(simplify(root, { findPicture, quoteDepth: 0 }));
  } catch (error) {
    if (!(error instanceof RichTextError)) throw error;
    return fromText(textOf(root));
  }
}
