import { z } from 'zod';
import { fromHtml, fromMarkdown, RichTextError } from '../../../platform/rich-text/parse.ts';
import { isBlank, toHtml } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { line, text } from '../../../platform/input/fields.ts';

export interface Draft {
  title: string;
  excerpt: string | null;
  content: RichText;
}

const answered = z.object({
  title: line(500),
  excerpt: text(1000).nullish(),
  markdown: z.string().max(200_000),
});

/** A model has no pictures of its own, and a ticket could talk it into one whose address carries data away. */
const withoutMedia = (content: RichText): RichText =>
  fromHtml(toHtml(content).replace(/<\/?(?:img|video|source|iframe)\b[^>]*>/g, ''));

/** The draft in a model's answer, or null. Models like to wrap the object in a code fence or a sentence. */
export function readDraft(answer: string): Draft | null {
  try {
    const { title, excerpt, markdown } = answered.parse(
      JSON.parse(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1)),
    );
    const content = withoutMedia(fromMarkdown(markdown));
    return isBlank(content) ? null : { title, excerpt: excerpt?.length ? excerpt : null, content };
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof z.ZodError || error instanceof RichTextError)
      return null;
    throw error;
  }
}
