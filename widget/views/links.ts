import type { Listed, Source } from '../contract.ts';
import { h, type Child } from '../dom.ts';
import type { Help } from '../help.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { articleView, type Wanted } from './article.ts';
import { NEW_TAB, rowContent } from './parts.ts';

/** A click with a modifier key is left to the browser, which opens the help centre's page. */
function openInPlace({ panel }: Stage, link: HTMLAnchorElement, article: Wanted, source: Source): void {
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    panel.push(articleView(article, source));
  });
}

function pageOf({ host }: Help, { slug, locale }: Listed): string {
  const query = new URLSearchParams({ ...(host.org && { org: host.org }), locale });
  return `${host.server}/a/${encodeURIComponent(slug)}?${query.toString()}`;
}

export function articleLink(
  stage: Stage,
  article: Listed & Wanted,
  source: Source,
  kind: string,
  content: Child,
): HTMLAnchorElement {
  const link = h('a', { class: kind, href: pageOf(stage.help, article) }, content);
  openInPlace(stage, link, article, source);
  return link;
}

export const articleRows = (stage: Stage, articles: Listed[], source: Source): HTMLElement[] =>
  articles.map((article) =>
    articleLink(
      stage,
      article,
      source,
      'row',
      rowContent(icon('article'), article.title, '', article.locale),
    ),
  );

/** The article that an address leads to. Other sites have paths like /a/… too, so theirs must name a known one. */
function articleAt({ host, home, slugs }: Help, address: string): Wanted | undefined {
  try {
    const { origin, pathname, searchParams, hash } = new URL(address);
    const slug = decodeURIComponent(/^\/a\/([^/]+)\/?$/.exec(pathname)?.[1] ?? '');
    const isOwn = origin === host.server || home?.helpCentreUrl.startsWith(`${origin}/`) || slugs.has(slug);
    const locale = searchParams.get('locale') ?? undefined;
    return slug && isOwn ? { slug, locale, anchor: decodeURIComponent(hash.slice(1)) } : undefined;
  } catch {
    return undefined;
  }
}

/** Makes a link that someone wrote open in the widget if it leads to an article, and else in a new tab. */
export function adoptLink(stage: Stage, link: HTMLAnchorElement): HTMLAnchorElement {
  const article = articleAt(stage.help, link.href);
  Object.assign(link, article ? { target: '' } : NEW_TAB);
  if (article) openInPlace(stage, link, article, 'link');
  return link;
}

/** Plain text whose web addresses can be followed. */
export const withLinks = (stage: Stage, text: string): Child =>
  text
    .split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/)
    .map((piece, index) => (index % 2 ? adoptLink(stage, h('a', { href: piece }, piece)) : piece));
