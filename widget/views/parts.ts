import { ApiError, UNREACHABLE } from '../api.ts';
import { h, type Child } from '../dom.ts';
import type { Help } from '../help.ts';
import { icon, type IconName } from '../icons.ts';

export const iconButton = (name: IconName, label: string, click: () => void): HTMLElement =>
  h('button', { type: 'button', class: 'icon', 'aria-label': label, title: label, click }, icon(name));

export const textButton = (label: Child, click: () => void, kind = 'plain'): HTMLElement =>
  h('button', { type: 'button', class: kind, click }, label);

export const NEW_TAB = { target: '_blank', rel: 'noopener noreferrer' };

export const outsideLink = (label: string, href: string, kind = 'plain'): HTMLElement =>
  h('a', { class: kind, href, ...NEW_TAB }, label, icon('out'));

/** The inside of a row: an icon, a name, and a second line if there is one. */
export const rowContent = (lead: Child, name: Child, note?: Child, lang?: string): Child => [
  lead,
  h(
    'span',
    { class: 'text', lang },
    h('span', { dir: 'auto' }, name),
    note && h('small', { dir: 'auto' }, note),
  ),
];

export const list = (items: Child[], kind = 'rows'): HTMLElement =>
  h(
    'ul',
    { class: kind },
    items.map((item) => h('li', {}, item)),
  );

/** Nothing, if it has no items. */
export const section = (title: string, items: Child[], kind?: string): Child =>
  items.length > 0 && h('div', { class: 'section' }, h('h3', {}, title), list(items, kind));

export const loading = ({ words }: Help): HTMLElement =>
  h('div', { class: 'loading', role: 'progressbar', 'aria-label': words.loading }, h('i'), h('i'), h('i'));

function explain({ words }: Help, error: unknown): string {
  if (!(error instanceof ApiError) || error.code === 'INTERNAL_SERVER_ERROR') return words.failed;
  if (error.code === UNREACHABLE) return words.unreachable;
  const seconds = error.details.retryAfterSeconds;
  return seconds ? words.tooMany(Math.ceil(seconds / 60)) : error.message;
}

export const notice = (...content: Child[]): HTMLElement => h('p', { class: 'notice' }, content);

export const problem = (help: Help, error: unknown, retry?: () => void): HTMLElement =>
  h(
    'p',
    { class: 'notice problem', role: 'alert' },
    h('span', {}, explain(help, error)),
    retry && textButton(help.words.retry, retry),
  );
