import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { ARTICLE, fromHtml, fromJson, fromMarkdown, RichTextError } from './parse.ts';
import { toHtml } from './render.ts';
import { playerAddress } from './video.ts';

const PLAYER = 'https://www.youtube-nocookie.com/embed/abcdefghijk';
const frame = (title) =>
  `<iframe class="video" title="${title}" loading="lazy" src="${PLAYER}" allowfullscreen="" referrerpolicy="strict-origin"></iframe>`;

describe("an article's rich text", () => {
  it.each([
    ['https://www.youtube.com/watch?v=abcdefghijk&list=x', PLAYER],
    ['https://youtu.be/abcdefghijk?t=1m30s', `${PLAYER}?start=90`],
    ['https://m.youtube.com/shorts/abcdefghijk', PLAYER],
    ['https://vimeo.com/123456/0a1b2c3d4e', 'https://player.vimeo.com/video/123456?h=0a1b2c3d4e'],
    ['https://player.vimeo.com/video/123456?autoplay=1', 'https://player.vimeo.com/video/123456'],
    ['https://youtube.com.other.example/watch?v=abcdefghijk', null],
    ['https://www.youtube.com/embed/../redirect', null],
  ])('plays %s with %s', (link, expected) => {
    expect(playerAddress(link)).toBe(expected);
  });

  it.each([
    [
      '> [!NOTE]\n> Read **this**.',
      '<aside class="callout callout-info"><p>Read <strong>this</strong>.</p></aside>',
    ],
    ['> [!caution]\n>\n> - a', '<aside class="callout callout-danger"><ul><li><p>a</p></li></ul></aside>'],
    ['> [!OTHER] a', '<blockquote><p>[!OTHER] a</p></blockquote>'],
    ['![Tour](https://youtu.be/abcdefghijk)', frame('Tour')],
    [
      '![](https://a.example/a.mp4)',
      '<video controls preload="metadata" src="https://a.example/a.mp4"></video>',
    ],
    [
      '<video><source src="/api/kb/blobs/1"></video>',
      '<video controls preload="metadata" src="/api/kb/blobs/1"></video>',
    ],
    ['<iframe src="https://www.youtube.com/embed/abcdefghijk"></iframe>', frame('Video')],
    ['<iframe src="https://a.example"></iframe>', '<p></p>'],
    ['![A lid](/lid.png)', '<img src="/lid.png" alt="A lid">'],
    ['[VPN](/a/vpn)', '<p><a href="/a/vpn">VPN</a></p>'],
  ])('turns %j into %s, and reads that back', (markdown, html) => {
    const document = fromMarkdown(markdown, ARTICLE);

    expect(toHtml(document)).toBe(html);
    expect(toHtml(fromHtml(html, ARTICLE))).toBe(html);
    expect(fromJson(document, ARTICLE)).toEqual(document);
  });

  it('frames only the two players, and plays only https or its own files', () => {
    const pieces = [
      'https://',
      'http://',
      '//',
      'javascript:',
      'data:',
      'youtu.be/',
      'vimeo.com/',
      PLAYER,
      'a.example/',
      'abcdefghijk',
      '1',
      '/',
      '../',
      '@',
      '\\',
      '"',
      '?t=',
      '\t',
    ];
    const address = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
    const property = fc.property(address, fc.string(), (src, text) => {
      const video = { type: 'video', attrs: { src, title: text } };
      const content = [{ type: 'callout', attrs: { kind: text }, content: [video] }];
      const html = toHtml(fromJson({ type: 'doc', content }, ARTICLE));
      const aside = parseHTML(`<html><body>${html}</body></html>`).document.body.firstElementChild;
      const source = aside.firstElementChild.getAttribute('src');

      expect(aside.className).toMatch(/^callout callout-(info|tip|warning|danger)$/);
      if (aside.querySelector('iframe'))
        expect(source).toMatch(
          /^https:\/\/(www\.youtube-nocookie\.com\/embed\/[\w-]{11}|player\.vimeo\.com\/video\/\d+)(\?\w+=\w+)?$/,
        );
      else if (source) expect(new URL(source, 'https://own.example').protocol).toBe('https:');
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });

  it('gives mail and tickets no frame, video or callout', () => {
    const html = `${frame('Tour')}<video src="https://a.example/a.mp4"></video><aside class="callout">a</aside>`;

    expect(toHtml(fromHtml(html))).toBe('<p>a</p>');
    expect(() => fromJson(fromHtml(html, ARTICLE))).toThrow(RichTextError);
  });
});
