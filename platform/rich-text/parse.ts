import { createContext, Script } from 'node:vm';
import { DOMParser, type Node, type Schema } from '@tiptap/pm/model';
import { parseHTML } from 'linkedom';
import { Marked } from 'marked';
import { SECOND } from '../clock.ts';
import { messageOf } from '../errors.ts';
import { storableText } from '../storable-text.ts';
import { articleMarkdown } from './article-markdown.ts';
import { sanitize } from './sanitize.ts';
import { articleSchema, MAX_DEPTH, richTextSchema, type RichNode, type RichText } from './schema.ts';

/** Mail nests many elements that leave no trace in the document. */
const MAX_HTML_DEPTH = 4 * MAX_DEPTH;
/** Counted before parsing, which blocks the process and slows with the square of the nesting. */
const MAX_HTML_ELEMENTS = 30_000;
const MAX_MARKDOWN_SECONDS = 2;

const CALL_PARSE = new Script('parse()');
const parseScope = createContext();

/** What a kind of text may contain. All kinds pass through the same sanitiser. */
export interface Dialect {
  schema: Schema;
  markdown: Marked;
}

export const MESSAGE: Dialect = { schema: richTextSchema, markdown: new Marked() };
export const ARTICLE: Dialect = { schema: articleSchema, markdown: articleMarkdown };

/** The input cannot become a document. The message says why, in words for its author. */
export class RichTextError extends Error {}

/** Walks level by level, so that no input can overflow the stack. */
function checkDepth<Item>(root: Item, childrenOf: (item: Item) => Item[], max: number): void {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > max) throw new RichTextError(`Rich text may be nested at most ${max} levels deep.`);
    level = level.flatMap(childrenOf);
  }
}

export function fromJson(json: unknown, { schema } = MESSAGE): RichText {
  checkDepth(json, (node) => [(node as RichNode | null)?.content ?? []].flat(), MAX_DEPTH);
  let document: Node;
  try {
    document = schema.nodeFromJSON(json);
    if (document.type.name === 'doc' && document.childCount === 0) return fromText('');
    document.check();
  } catch (error) {
    throw new RichTextError(`This is not a TipTap document that Ledgerdesk supports (${messageOf(error)}).`);
  }
  if (document.type.name !== 'doc') throw new RichTextError('The outermost node must have the type "doc".');
  return sanitize(document);
}

export function checkElementCount(html: string): void {
  const opening = /<[a-z]/gi;
  for (let count = 1; opening.test(html); count++) {
    if (count > MAX_HTML_ELEMENTS)
      throw new RichTextError(`Rich text may have at most ${MAX_HTML_ELEMENTS} HTML elements.`);
  }
}

export function checkHtmlDepth(root: Element): void {
  checkDepth(root, (element) => Array.from(element.children), MAX_HTML_DEPTH);
}

export function fromHtml(html: string, { schema } = MESSAGE): RichText {
  // The parser is given one root. Stray end tags would close it and drop the text after them.
  const content = storableText(html).replace(/<\/?(?:html|body)\b[^<>]*>|<!doctype[^<>]*>/gi, '');
  checkElementCount(content);

  const { body } = parseHTML(`<html><body>${content}</body></html>`).document;
  checkHtmlDepth(body);

  const document = DOMParser.fromSchema(schema).parse(body);
  checkDepth(document, (node) => [...node.children], MAX_DEPTH);
  return sanitize(document);
}

/**
 * Some runs of unclosed marks cost the parser the square or the cube of their length, and block the process
 * meanwhile. No count foretells them all, and only a script's timeout can stop synchronous work.
 */
function markdownAsHtml(markdown: string, parser: Marked): string {
  const parse = () => parser.parse(markdown, { async: false });
  try {
    return CALL_PARSE.runInContext(Object.assign(parseScope, { parse }), {
      timeout: MAX_MARKDOWN_SECONDS * SECOND,
    }) as string;
  } catch (error) {
    throw new RichTextError(
      (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? `Markdown may take at most ${MAX_MARKDOWN_SECONDS} seconds to read. Close or escape its unmatched marks, or send it as HTML.`
        : `Rich text may be nested at most ${MAX_DEPTH} levels deep.`,
    );
  }
}

export function fromMarkdown(markdown: string, dialect = MESSAGE): RichText {
  return fromHtml(markdownAsHtml(markdown, dialect.markdown), dialect);
}

/** A blank line starts a paragraph, and a single line break stays one. */
export function fromText(text: string): RichText {
  const paragraphs = storableText(text)
    .replace(/\r\n?/g, '\n')
    .trim()
    .split(/\n[ \t]*\n/);
  return { type: 'doc', content: paragraphs.map(paragraphOf) };
}

function paragraphOf(text: string): RichNode {
  const content = text
    .split(/(\n)/)
    .filter(Boolean)
    .map((part) => (part === '\n' ? { type: 'hardBreak' } : { type: 'text', text: part }));
  return content.length > 0 ? { type: 'paragraph', content } : { type: 'paragraph' };
}
