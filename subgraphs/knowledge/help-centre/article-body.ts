import { escapeHtml, storedRichText, toHtml } from '../../../platform/rich-text/render.ts';
import { firstFreeSlug, slugFrom } from '../articles/slug.ts';

export interface Heading {
  /** Made from its text, so that a link to it survives changes elsewhere. It never holds an underscore. */
  id: string;
  text: string;
  level: number;
}

export interface ArticleBody {
  html: string;
  /** The two highest levels of headings, 2 and 3. */
  contents: Heading[];
}

/** Gives the address to write for a link or source that stays in the help centre, and null for any other. */
export type Relocate = (address: string) => string | null;

// The patterns below read only what `toHtml` writes, where <, > and " in text and attributes are escaped.
const HEADING = /<h([1-6])>(.*?)<\/h\1>/gs;
const ADDRESSED = /<(a|img|video)((?: [\w-]+(?:="[^"]*")?)*? )(href|src)="([^"]*)"([^>]*)>/g;
const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

const unescaped = (html: string) => html.replace(/&\w+;/g, (entity) => CHARACTERS[entity] ?? entity);

/** The page's title is its only first-level heading, so those of the body start at the second and skip none. */
function withAnchors(html: string): ArticleBody {
  const levels = [...new Set([...html.matchAll(HEADING)].map(([, level]) => level))].sort();
  const taken = new Set<string>();
  const contents: Heading[] = [];

  const anchored = html.replace(HEADING, (_, written: string, inner: string) => {
    const text = unescaped(inner.replaceAll('<br>', ' ').replace(/<[^>]*>/g, '')).trim();
    if (!text) return inner;
    const id = firstFreeSlug(slugFrom(text), taken);
    const level = Math.min(6, levels.indexOf(written) + 2);
    taken.add(id);
    if (level <= 3) contents.push({ id, text, level });
    return `<h${level} id="${id}">${inner}</h${level}>`;
  });
  return { html: anchored, contents };
}

function withAddresses(html: string, relocate: Relocate): string {
  return html.replace(
    ADDRESSED,
    (tag, name: string, before: string, key: string, value: string, after: string) => {
      const address = value.startsWith('#') ? unescaped(value) : relocate(unescaped(value));
      if (address === null) return tag;
      return `<${name}${before}${key}="${escapeHtml(address)}"${after}>`.replace(/ rel="[^"]*"/, '');
    },
  );
}

/** What scrolls sideways must be reachable by keyboard, and what cannot be printed leaves a note. */
function withAids(html: string, videoName: string): string {
  const name = escapeHtml(videoName);
  return html
    .replaceAll('<table>', '<div class="kb-table" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>')
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replace(/<aside class="callout/g, '<aside role="note" class="callout')
    .replace(/<img (?![^>]*\balt=")/g, '<img alt="" ')
    .replace(/<\/(video|iframe)>/g, (end) => `${end}<p class="kb-printed">[${name}]</p>`);
}

/** An article's stored content, ready to be shown in `.kb-body`. */
export function renderBody(content: unknown, relocate: Relocate, videoName = 'Video'): ArticleBody {
  return withAnchors(withAids(withAddresses(toHtml(storedRichText(content)), relocate), videoName));
}
