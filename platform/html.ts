import { escapeHtml } from './rich-text/render.ts';

/** HTML or XML that is safe to send as it is. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Null, undefined and false write nothing, so that `${isShown && markup`…`}` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === null || content === undefined || content === false) return '';
  return typeof content === 'object' ? content.map(written).join('') : escapeHtml(String(content));
}

/**
 * A template that escapes every value that is not markup already. Put attributes in double quotes.
 * It is not named `html`, because Prettier would then reformat the templates and move their white space.
 */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(
    parts.map((part, index) => part.replace(/\n +/g, '\n') + written(values[index])).join(''),
  );
}

/** Data for a script element, which no text in it can close. */
export function scriptData(value: object): Markup {
  return new Markup(JSON.stringify(value).replaceAll('<', '\\u003c'));
}

/** The fields of a posted form. A browser counts a line break as one character, and sends it as two. */
export function readForm(body: unknown): Record<string, string> {
  const fields = new URLSearchParams(Buffer.isBuffer(body) ? body.toString() : '');
  return Object.fromEntries([...fields].map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]));
}
