import type { Article } from '../contract.ts';
import { h } from '../dom.ts';
import type { Stage } from '../panel.ts';
import { adoptLink } from './links.ts';

/** Paths that are the server's. Any other path in an article means a page of the host. */
const OWN_PATH = /^\/(?:api\/kb\/|a\/|help(?![^/?#]))/;

interface Policy {
  createHTML: (html: string) => string;
}

let policy: Policy | undefined;

/** The server has sanitised it. A host that requires Trusted Types allows the policy `kb-widget`. */
function parse(html: string): DocumentFragment {
  const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  const plain: Policy = { createHTML: (same) => same };
  try {
    policy ??= trustedTypes?.createPolicy('kb-widget', plain) ?? plain;
  } catch {
    policy = plain;
  }
  const template = h('template');
  template.innerHTML = policy.createHTML(html);
  return template.content;
}

/** Done while the content is inert, so that no picture is first asked of the host. */
function rewriteRelativeUrls(content: DocumentFragment, server: string): void {
  for (const name of ['src', 'href'])
    for (const element of content.querySelectorAll(`[${name}]`)) {
      const address = element.getAttribute(name) ?? '';
      if (OWN_PATH.test(address)) element.setAttribute(name, server + address);
    }
}

/** Goes to the heading with this id or text, and scrolls nothing but the widget. */
export function goToHeading({ panel: { scroller } }: Stage, body: HTMLElement, wanted: string): void {
  const heading = [...body.querySelectorAll<HTMLElement>('[id]')].find(
    ({ id, textContent }) => id === wanted || textContent === wanted,
  );
  if (!heading?.isConnected) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  scroller.scrollTop += heading.getBoundingClientRect().top - scroller.getBoundingClientRect().top - 12;
}

/** Follows a link to a place in `body`, and leaves the host's address alone. */
export function anchorTo(stage: Stage, body: HTMLElement, link: HTMLAnchorElement): HTMLAnchorElement {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    const wanted = link.getAttribute('href')?.slice(1) ?? '';
    goToHeading(stage, body, new URLSearchParams(`id=${wanted}`).get('id') ?? wanted);
  });
  return link;
}

export function articleBody(stage: Stage, { html, locale, direction }: Article): HTMLElement {
  const content = parse(html);
  rewriteRelativeUrls(content, stage.help.host.server);
  const body = h('div', { class: 'kb-body', lang: locale, dir: direction }, content);
  for (const link of body.querySelectorAll<HTMLAnchorElement>('a[href]')) {
    if (link.getAttribute('href')?.startsWith('#')) anchorTo(stage, body, link);
    else adoptLink(stage, link);
  }
  return body;
}
