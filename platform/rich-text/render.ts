import type { Attributes, RichMark, RichNode, RichText } from './schema.ts';
import { isPlayer } from './video.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function isRichText(value: unknown): value is RichText {
  return typeof value === 'object' && value !== null && 'type' in value && value.type === 'doc';
}

/** Gives a JSON column back its type. Only sanitised documents are written to one. */
export function storedRichText(column: unknown): RichText {
  if (!isRichText(column)) throw new Error('A rich-text column holds something else.');
  return column;
}

function openTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === null ? '' : ` ${key}="${escapeHtml(String(value))}"`,
  );
  return `<${name}${written.join('')}>`;
}

const element = (name: string, inner: string, attributes?: Attributes) =>
  `${openTag(name, attributes)}${inner}</${name}>`;
const unlessOne = (value: Attributes[string] = 1) => (value === 1 ? null : value);

type Render = (inner: string, attrs: Attributes) => string;

const plain =
  (name: string): Render =>
  (inner) =>
    element(name, inner);
const cell =
  (name: string): Render =>
  (inner, { colspan, rowspan }) =>
    element(name, inner, { colspan: unlessOne(colspan), rowspan: unlessOne(rowspan) });

const video: Render = (_, { src = null, title = null }) =>
  isPlayer(String(src))
    ? element('iframe', '', {
        class: 'video',
        title: title ?? 'Video',
        loading: 'lazy',
        src,
        allowfullscreen: '',
        // YouTube refuses to play for a page that does not name its origin.
        referrerpolicy: 'strict-origin',
      })
    : `${openTag('video controls', { preload: 'metadata', src, title })}</video>`;

const HTML: Record<string, Render> = {
  paragraph: plain('p'),
  heading: (inner, { level }) => element(`h${Number(level)}`, inner),
  blockquote: plain('blockquote'),
  bulletList: plain('ul'),
  orderedList: (inner, { start }) => element('ol', inner, { start: unlessOne(start) }),
  listItem: plain('li'),
  codeBlock: (inner, { language }) =>
    element('pre', element('code', inner, { class: language ? `language-${language}` : null })),
  hardBreak: () => '<br>',
  horizontalRule: () => '<hr>',
  image: (_, attrs) => openTag('img', attrs),
  video,
  callout: (inner, { kind }) => element('aside', inner, { class: `callout callout-${kind}` }),
  table: (inner) => element('table', element('tbody', inner)),
  tableRow: plain('tr'),
  tableCell: cell('td'),
  tableHeader: cell('th'),
  bold: plain('strong'),
  italic: plain('em'),
  underline: plain('u'),
  strike: plain('s'),
  code: plain('code'),
  link: (inner, attrs) =>
    element('a', inner, {
      ...attrs,
      rel: String(attrs.href).startsWith('/a/') ? null : 'noopener noreferrer nofollow',
    }),
};

const wrap = (inner: string, { type, attrs = {} }: RichMark) => HTML[type]?.(inner, attrs) ?? inner;

export function toHtml(node: RichNode): string {
  const inner = node.text === undefined ? (node.content ?? []).map(toHtml).join('') : escapeHtml(node.text);
  return (node.marks ?? []).reduceRight(wrap, wrap(inner, node));
}

/** What stands between a node's children in plain text. The default is a blank line. */
const SEPARATORS: Record<string, string> = {
  paragraph: '',
  heading: '',
  codeBlock: '',
  bulletList: '\n',
  orderedList: '\n',
  listItem: '\n',
  table: '\n',
  tableRow: '\t',
};

export function toText(node: RichNode): string {
  if (node.type === 'hardBreak') return '\n';
  const parts = (node.content ?? []).map(toText).filter(Boolean);
  return node.text ?? parts.join(SEPARATORS[node.type] ?? '\n\n');
}

export function isBlank(node: RichNode): boolean {
  return !node.attrs?.src && !node.text?.trim() && (node.content ?? []).every(isBlank);
}

/** A copy in which `rewrite` has chosen each picture's address. */
export function withImageSources(node: RichNode, rewrite: (source: string) => string): RichNode {
  if (node.type === 'image')
    return { ...node, attrs: { ...node.attrs, src: rewrite(String(node.attrs?.src)) } };
  return node.content
    ? { ...node, content: node.content.map((child) => withImageSources(child, rewrite)) }
    : node;
}
