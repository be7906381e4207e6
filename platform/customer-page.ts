import { createHash } from 'node:crypto';
import { escapeHtml } from './rich-text/render.ts';

// The frame of the pages that a customer reaches from a link in a mail.

const STYLE = `
:root { color-scheme: light dark; --page: #f5f6f7; --card: #fff; --ink: #17212b; --soft: #55616e; --line: #c9d0d7; --accent: #0f766e; --error: #b91c1c }
@media (prefers-color-scheme: dark) { :root { --page: #0f1418; --card: #181f25; --ink: #e7ecf0; --soft: #a0adb9; --line: #3d4a55; --accent: #4fd1c0; --error: #fca5a5 } }
* { box-sizing: border-box }
body { margin: 0; padding: 16px; background: var(--page); color: var(--ink); font: 16px/1.45 system-ui, sans-serif }
main { max-width: 440px; margin: 3vh auto; padding: 24px 20px; border-radius: 12px; background: var(--card); overflow-wrap: anywhere }
h1 { margin: 0 0 8px; font-size: 24px }
p, legend { margin: 0 0 12px; padding: 0; color: var(--soft) }
p[role=alert] { color: var(--error); font-weight: 600 }
a { color: var(--accent) }
fieldset { min-width: 0; margin: 0 0 16px; padding: 0; border: 0 }
fieldset label { display: flex; align-items: center; gap: 10px; min-height: 48px; margin-top: 8px; padding: 0 12px; border: 1px solid var(--line); border-radius: 8px; cursor: pointer }
fieldset label:has(:checked) { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent) }
fieldset span { margin-left: auto; color: var(--accent); white-space: nowrap }
input { flex: none; width: 18px; height: 18px; margin: 0; accent-color: var(--accent) }
textarea, button { width: 100%; margin-top: 8px; padding: 12px; border-radius: 8px; font: inherit }
textarea { border: 1px solid var(--line); background: none; color: inherit; resize: vertical }
button { border: 0; background: var(--accent); color: var(--card); font-weight: 600; cursor: pointer }
button small { display: block; font-weight: 400 }
h2 { margin: 24px 0 8px; font-size: 18px }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 6px 12px; margin: 0 0 12px }
dt { color: var(--soft) }
dd { margin: 0; text-align: right; font-variant-numeric: tabular-nums }
p[role=status], p[role=note] { margin: 16px 0 12px; padding: 12px; border-left: 4px solid var(--accent); border-radius: 4px; background: var(--page); color: var(--ink) }
p[role=note] { border-color: var(--error) }
figure { margin: 16px 0 0; color: var(--soft); text-align: center }
figure svg { width: 200px; height: 200px; border-radius: 8px }
`;

export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  // With no-referrer, a browser would post the form from the origin "null", which the gateway refuses.
  'referrer-policy': 'same-origin',
  'x-robots-tag': 'noindex',
};

export function page(title: string, html: string, sender?: string, language = 'en'): string {
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
<main>${sender ? `<p>${escapeHtml(sender)}</p>` : ''}<h1>${escapeHtml(title)}</h1>${html}</main>
</html>`;
}

export function noticePage(title: string, text: string): string {
  return page(title, `<p>${escapeHtml(text)}</p>`);
}
