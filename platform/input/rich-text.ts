import { z } from 'zod';
import { fromHtml, fromJson, fromMarkdown, fromText, RichTextError } from '../rich-text/parse.ts';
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

function convert(given: z.output<typeof forms>): RichText {
  if (Object.values(given).filter((form) => form !== undefined).length !== 1) {
    throw new RichTextError('Give exactly one of json, html, markdown and text.');
  }
  if (given.html !== undefined) return fromHtml(given.html);
  if (given.markdown !== undefined) return fromMarkdown(given.markdown);
  if (given.text !== undefined) return fromText(given.text);
  return fromJson(given.json);
}

export const richText = forms.transform((given, context) => {
  try {
    return convert(given);
  } catch (error) {
    if (!(error instanceof RichTextError)) throw error;
    context.addIssue(error.message);
    return z.NEVER;
  }
});

export const nonBlankRichText = richText.refine((document) => !isBlank(document), 'This is required.');
