import type { Mark, Node } from '@tiptap/pm/model';
import { storableText } from '../storable-text.ts';
import { CALLOUT_KINDS } from './article-nodes.ts';
import type { Attributes, RichMark, RichNode } from './schema.ts';
import { isPlayer, playerAddress } from './video.ts';

const LINK_PROTOCOLS = ['http:', 'https:', 'mailto:', 'tel:'];
const IMAGE_PROTOCOLS = ['http:', 'https:', 'cid:'];
const EMBEDDED_PICTURE = /^data:image\/(png|jpeg|gif|webp);base64,[\w+/=]+$/;
/** Gives relative addresses a protocol to be judged by. It is never contacted. */
const BASE = 'https://relative.invalid';

const textOrNull = (value: unknown) => (typeof value === 'string' && value ? storableText(value) : null);

function wholeNumber(value: unknown, min: number, max: number): number {
  const number = typeof value === 'object' ? min : Math.trunc(Number(value));
  return Math.min(max, Math.max(min, number || min));
}

/** Judged by the URL parser that browsers use, so that tabs, case and entities hide nothing. */
function safeUrl(value: unknown, protocols: string[]): string | null {
  const url = textOrNull(value)?.trim();
  return url && URL.canParse(url, BASE) && protocols.includes(new URL(url, BASE).protocol) ? url : null;
}

function videoSource(value: unknown): string | null {
  const url = safeUrl(value, ['http:', 'https:']);
  if (!url) return null;
  // Whatever starts like a player's address is put in a frame, so only one that was built here may.
  return playerAddress(url) ?? (isPlayer(url) ? null : safeUrl(url, ['https:']));
}

const cell = ({ colspan, rowspan }: Record<string, unknown>) => ({
  colspan: wholeNumber(colspan, 1, 100),
  rowspan: wholeNumber(rowspan, 1, 100),
});

/** The attributes that survive, by node type. */
const ATTRIBUTES: Record<string, (given: Record<string, unknown>) => Attributes> = {
  heading: ({ level }) => ({ level: wholeNumber(level, 1, 6) }),
  orderedList: ({ start }) => ({ start: wholeNumber(start, 0, 1_000_000) }),
  codeBlock: ({ language }) => ({ language: textOrNull(language)?.match(/^[\w+#-]{1,30}$/)?.[0] ?? null }),
  image: ({ src, alt, title }) => ({
    src: textOrNull(src)?.match(EMBEDDED_PICTURE)?.[0] ?? safeUrl(src, IMAGE_PROTOCOLS),
    alt: textOrNull(alt),
    title: textOrNull(title),
  }),
  callout: ({ kind }) => ({ kind: CALLOUT_KINDS.find((known) => known === kind) ?? 'info' }),
  video: ({ src, title }) => ({ src: videoSource(src), title: textOrNull(title) }),
  tableCell: cell,
  tableHeader: cell,
};

function sanitizeMark({ type, attrs }: Mark): RichMark[] {
  if (type.name !== 'link') return [{ type: type.name }];
  const href = safeUrl(attrs.href, LINK_PROTOCOLS);
  return href ? [{ type: 'link', attrs: { href } }] : [];
}

/** Keeps the text and structure of a document that fits the schema, and only attributes known to be safe. */
export function sanitize(node: Node): RichNode {
  const attrs = ATTRIBUTES[node.type.name]?.(node.attrs);
  if (attrs?.src === null) return { type: 'paragraph' };

  const marks = node.marks.flatMap(sanitizeMark);
  const content = node.children.map(sanitize).filter(({ text }) => text !== '');
  return {
    type: node.type.name,
    ...(attrs && { attrs }),
    ...(content.length > 0 && { content }),
    ...(marks.length > 0 && { marks }),
    ...(node.isText && { text: storableText(node.text ?? '') }),
  };
}
