import { createHash } from 'node:crypto';
import { Markup, markup } from '../../../../platform/html.ts';
import { directionOf } from '../language.ts';
import { ARTICLE_BODY_STYLE } from '../styles/article-body.ts';
import { PAGE_STYLE } from '../styles/page.ts';
import { paletteStyle } from '../styles/palette.ts';

export interface Document {
  headers: Record<string, string>;
  html: string;
}

interface Contents {
  locale: string;
  color: string;
  title: string;
  isIndexable: boolean;
  head?: Markup;
  body: Markup;
}

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const STYLE = PAGE_STYLE + ARTICLE_BODY_STYLE;
const STYLE_HASH = hashOf(STYLE);

function policyFor(palette: string): string {
  return [
    "default-src 'none'",
    `style-src ${hashOf(palette)} ${STYLE_HASH}`,
    "script-src 'self'",
    "connect-src 'self'",
    "img-src 'self' data: https:",
    "media-src 'self' https:",
    'frame-src https://www.youtube-nocookie.com https://player.vimeo.com',
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** A whole page with its styles, and the headers that allow just those. */
export function documentOf({ locale, color, title, isIndexable, head, body }: Contents): Document {
  const palette = paletteStyle(color);
  const dot = markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" rx="2" fill="${color}"/></svg>`;

  return {
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policyFor(palette),
      // Video players refuse a page that does not name its origin.
      'referrer-policy': 'strict-origin-when-cross-origin',
      'cache-control': 'private, no-cache',
      ...(!isIndexable && { 'x-robots-tag': 'noindex' }),
    },
    html: markup`<!doctype html>
      <html lang="${locale}" dir="${directionOf(locale)}">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title}</title>
      ${!isIndexable && markup`<meta name="robots" content="noindex">`}
      <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(dot.text)}">
      ${head}
      <style>${new Markup(palette)}</style><style>${new Markup(STYLE)}</style>
      </head>
      ${body}
      </html>`.text,
  };
}
