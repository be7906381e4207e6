import path from 'node:path/posix';
import { parseHTML } from 'linkedom';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { invalidField, messageOf } from '../../../platform/errors.ts';
import { decodeText } from '../../../platform/imports/decode.ts';
import type { Archive } from '../../../platform/imports/importer.ts';
import {
  checkElementCount,
  checkHtmlDepth,
  fromMarkdown,
  RichTextError,
} from '../../../platform/rich-text/parse.ts';
import { toText } from '../../../platform/rich-text/render.ts';

const FRONT_MATTER = /^---\n(.*?)\n(?:---|\.\.\.) *(?:\n|$)/s;
const MAX_FRONT_MATTER_LENGTH = 20_000;
const MAX_HEADING_LENGTH = 2000;

/** The front matter's keys that static site generators use, by the column that they fill. */
const KEYS = {
  title: ['title'],
  slug: ['slug'],
  excerpt: ['excerpt', 'description', 'summary'],
  locale: ['locale', 'lang', 'language'],
  keywords: ['keywords', 'tags'],
  collection: ['collection', 'category'],
  status: ['status'],
  visibility: ['visibility'],
};

type Cells = Partial<Record<keyof typeof KEYS | 'content.markdown' | 'content.html', string>>;

function cellsOfFrontMatter(source: string, yaml: string): Cells {
  if (yaml.length > MAX_FRONT_MATTER_LENGTH)
    throw invalidField(
      'file',
      `The front matter of ${source} is longer than ${MAX_FRONT_MATTER_LENGTH} characters.`,
    );
  let keys: unknown;
  try {
    keys = parseYaml(yaml, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    throw invalidField(
      'file',
      `The front matter of ${source} cannot be read: ${messageOf(error).split('\n')[0]}`,
    );
  }
  const given = z
    .record(
      z.string(),
      z
        .union([z.string(), z.array(z.string())])
        .optional()
        .catch(undefined),
    )
    .catch({})
    .parse(keys);
  const valueOf = (names: string[]) => names.flatMap((name) => given[name] ?? []).join(', ');
  return Object.fromEntries(
    Object.entries(KEYS)
      .map(([name, names]) => [
        name,
        valueOf(name === 'keywords' ? names : names.filter((each) => given[each]).slice(0, 1)),
      ])
      .filter(([, value]) => value),
  ) as Cells;
}

function cellsOfMarkdown(source: string, text: string): Cells {
  const [matter = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  const cells = yaml ? cellsOfFrontMatter(source, yaml) : {};
  const body = text.slice(matter.length).trimStart();
  const [line = '', marked, underlined] = /^(?:# +(.+)|(.+)\n=+ *)(?:\n|$)/.exec(body) ?? [];
  const heading = line
    ? toText(fromMarkdown(`# ${marked ?? underlined}`.slice(0, MAX_HEADING_LENGTH)))
    : undefined;
  const title = cells.title ?? heading;
  return { ...cells, title, 'content.markdown': heading === title ? body.slice(line.length) : body };
}

function cellsOfPage(html: string): Cells {
  checkElementCount(html);
  const { document } = parseHTML(/<body[\s>]/i.test(html) ? html : `<html><body>${html}</body></html>`);
  const main =
    document.querySelector('article') ?? document.querySelector('main') ?? document.querySelector('body');
  if (main) checkHtmlDepth(main);
  const heading = main?.querySelector('h1');
  const title = heading?.textContent ?? document.querySelector('title')?.textContent;
  for (const each of [heading, main?.querySelector('title')]) each?.remove();
  return {
    title: title ?? undefined,
    locale: document.querySelector('html')?.getAttribute('lang') ?? undefined,
    excerpt: document.querySelector('meta[name=description]')?.getAttribute('content') ?? undefined,
    'content.html': main?.innerHTML,
  };
}

function cellsOfFile(source: string, text: string): Cells {
  try {
    return /\.html?$/i.test(source) ? cellsOfPage(text) : cellsOfMarkdown(source, text);
  } catch (error) {
    throw error instanceof RichTextError
      ? invalidField('file', `${source} cannot be read. ${error.message}`)
      : error;
  }
}

/** One article for each Markdown or HTML file. Its folder, below any that all share, names its collection. */
export function readArticleArchive(archive: Archive): { source: string; cells: Cells }[] {
  const sources = [...archive.keys()].filter((name) => /\.(md|markdown|html?)$/i.test(name)).toSorted();
  if (sources.length === 0) throw invalidField('file', 'This zip holds no Markdown or HTML file.');
  const isWrapped = sources.every((source) => source.startsWith(`${sources[0]?.split('/')[0]}/`));

  return sources.map((source) => {
    const text = decodeText(archive.get(source) ?? new Uint8Array()).text.replace(/\r\n?/g, '\n');
    const { name } = path.parse(source);
    const cells = cellsOfFile(source, text);
    const folder = source
      .split('/')
      .slice(isWrapped ? 1 : 0, -1)
      .at(-1);
    return {
      source,
      cells: {
        ...cells,
        title: cells.title?.trim() || name.replace(/[-_]+/g, ' '),
        collection: cells.collection ?? folder,
      },
    };
  });
}
