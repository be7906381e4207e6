import { z } from 'zod';
import {
  ARTICLE,
  fromHtml,
  fromJson,
  fromMarkdown,
  fromText,
  MESSAGE,
  RichTextError,
  type Dialect,
} from '../rich-text/parse.ts';
import { isBlank } from '../rich-text/render.ts';
import type { RichText } from '../rich-text/schema.ts';
import { input } from './define.ts';
import { json } from './fields.ts';

const forms = input(
  'RichTextInput',
  'Formatted text, in exactly one of four forms. It is sanitised on the way in.',
  {
    json: json.optional().describe('A TipTap document.'),
    html: z.string().optional(),
    markdown: z.string().max(200_000).optional(),
    text: z.string().optional().describe('Taken literally: markup in it stays text.'),
  },
);

const MAX_TEXT_LINES = 100_000;

function fromLimitedText(text: string): RichText {
  if (text.split(/\r\n?|\n/, MAX_TEXT_LINES + 1).length > MAX_TEXT_LINES)
    throw new RichTextError(`Rich text may have at most ${MAX_TEXT_LINES} lines.`);
  return fromText(text);
}

function convert(given: z.output<typeof forms>, dialect: Dialect): RichText {
  if (Object.values(given).filter((form) => form !== undefined).length !== 1) {
    throw new RichTextError('Give exactly one of json, html, markdown and text.');
  }
  if (given.html !== undefined) return fromHtml(given.html, dialect);
  if (given.markdown !== undefined) return fromMarkdown(given.markdown, dialect);
  if (given.text !== undefined) return fromLimitedText(given.text);
  return fromJson(given.json, dialect);
}

const richTextIn = (dialect: Dialect) =>
  forms.transform((given, context) => {
    try {
      return convert(given, dialect);
    } catch (error) {
      if (!(error instanceof RichTextError)) throw error;
      context.addIssue(error.message);
      return z.NEVER;
    }
  });

export const richText = richTextIn(MESSAGE);

/** Also takes callouts and video. */
export const articleRichText = richTextIn(ARTICLE);

export const nonBlankRichText = richText.refine((document) => !isBlank(document), 'This is required.');
