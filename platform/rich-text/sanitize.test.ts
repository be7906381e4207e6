import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { fromHtml, fromJson, fromMarkdown, fromText, RichTextError } from './parse.ts';
import { toHtml, toText } from './render.ts';

const RUNS = { seed: 20_261, numRuns: 400 };
const ELEMENTS = /^(p|h[1-6]|blockquote|ul|ol|li|pre|code|br|hr|img|table|tbody|tr|td|th|strong|em|u|s|a)$/;
const ATTRIBUTES = /^(href|rel|src|alt|title|start|class|colspan|rowspan)$/;

const address = fc.constantFrom(
  'https://a.example/?a=1&b="><script>',
  '/relative',
  'javascript:alert(1)',
  ' JaVa\tScRiPt:alert(1)',
  '\x01javascript:alert(1)',
  '&#106;avascript:alert(1)',
  'java\0script:alert(1)',
  'data:text/html,<script>alert(1)</script>',
  'data:image/svg+xml;base64,AAAA',
);
const tag = fc.constantFrom(
  ...'p a img b pre code ul ol li table tr td h2 script style svg math iframe noscript textarea template form body html head title'.split(
    ' ',
  ),
);
const attribute = fc.constantFrom('href', 'src', 'onerror', 'style', 'alt', 'start', 'colspan', 'class');
const markup = fc
  .array(
    fc.oneof(
      fc.tuple(tag, attribute, address).map(([name, key, value]) => `<${name} ${key}='${value}'>`),
      tag.map((name) => `</${name}>`),
      address.map((value) => `[link](${value}) ![picture](${value})`),
      fc.constantFrom('<!--', '-->', '<', '"', '&lt;script&gt;', '\n\n', '\0', '&#0;', '\ud800', '```', '> '),
      fc.string(),
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.join(''));

const anyValue = fc.oneof(address, fc.jsonValue({ maxDepth: 1 }), fc.constant({ toString: 1 }));
const attrs = fc.dictionary(
  fc.constantFrom('href', 'src', 'alt', 'level', 'start', 'language', 'onclick'),
  anyValue,
);
const text = fc.record({
  type: fc.constant('text'),
  text: fc.oneof({ arbitrary: markup, weight: 9 }, anyValue),
  marks: fc.array(fc.record({ type: fc.constantFrom('link', 'bold'), attrs }), { maxLength: 1 }),
});
const block = fc.oneof(
  fc.record({
    type: fc.constantFrom('paragraph', 'heading'),
    attrs,
    content: fc.array(text, { maxLength: 2 }),
  }),
  fc.record({ type: fc.constantFrom('image', 'codeBlock'), attrs }),
);
const json = fc.record({ type: fc.constant('doc'), content: fc.array(block, { maxLength: 3 }) });

function expectSafe(document) {
  const { body } = parseHTML(`<html><body>${toHtml(document)}</body></html>`).document;
  for (const element of body.querySelectorAll('*')) {
    expect(element.localName).toMatch(ELEMENTS);
    for (const { name, value } of element.attributes) {
      expect(name).toMatch(ATTRIBUTES);
      if (name === 'href' || name === 'src')
        expect(new URL(value, 'https://a.example').protocol).toBe('https:');
    }
  }
  // PostgreSQL can store it, and an editor can send it back.
  expect(JSON.stringify(document)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
  expect(toHtml(fromJson(document)).replace(/<[^>]*>/g, '')).toBe(toHtml(document).replace(/<[^>]*>/g, ''));
}

describe('rich text', () => {
  it.each([
    ['HTML', markup, fromHtml],
    ['Markdown', markup, fromMarkdown],
    ['plain text', markup, fromText],
  ])('makes a safe document of any %s', (_, source, parse) => {
    fc.assert(
      fc.property(source, (given) => expectSafe(parse(given))),
      RUNS,
    );
  });

  it('makes a safe document of any JSON, or says why it cannot', () => {
    const property = fc.property(fc.oneof({ arbitrary: json, weight: 4 }, fc.jsonValue()), (given) => {
      let document;
      try {
        document = fromJson(given);
      } catch (error) {
        return void expect(error).toBeInstanceOf(RichTextError);
      }
      expectSafe(document);
    });
    fc.assert(property, RUNS);
  });

  it('keeps plain text as it was written', () => {
    const line = fc.string({ unit: 'grapheme', minLength: 1 }).map((middle) => `<b>${middle}&amp;`);
    const property = fc.property(fc.array(line, { minLength: 1 }), (lines) => {
      const document = fromText(lines.join('\n'));
      expect(toText(document)).toBe(lines.join('\n'));
      expect(toHtml(document)).not.toContain('<b>');
    });
    fc.assert(property, RUNS);
  });

  it.each([
    ['<p onclick="x()">a <b>b</b><script>x()</script></p>', '<p>a <strong>b</strong></p>'],
    ['<a href="javascript:x()">kept</a>', '<p>kept</p>'],
    [
      '<html><head><title>T</title><style>p{}</style></head><body>one</body></html><p>two',
      '<p>one</p><p>two</p>',
    ],
    ['<pre>  a\n   b</pre>', '<pre><code>  a\n   b</code></pre>'],
    ['<span style="font-weight: bold">a</span>', '<p><strong>a</strong></p>'],
    ['<ol start="3"><li>a</ol>', '<ol start="3"><li><p>a</p></li></ol>'],
    [
      '<table><tr><td colspan="2">a</table>',
      '<table><tbody><tr><td colspan="2"><p>a</p></td></tr></tbody></table>',
    ],
  ])('turns %s into %s', (html, expected) => {
    expect(toHtml(fromHtml(html))).toBe(expected);
  });

  it('refuses more elements than it can parse quickly', () => {
    expect(() => fromHtml('<b>'.repeat(600_000))).toThrow('at most 30000 HTML elements');
  });

  it('gives up on Markdown that would take minutes, and reads the next as usual', () => {
    expect(() => fromMarkdown('_a*'.repeat(66_000))).toThrow('Markdown may take at most 2 seconds');
    expect(toHtml(fromMarkdown('_a_ **b**'))).toBe('<p><em>a</em> <strong>b</strong></p>');
  });

  it('refuses endless nesting in words, in every form', () => {
    let nested = { type: 'paragraph' };
    for (let depth = 0; depth < 20_000; depth++) nested = { type: 'blockquote', content: [nested] };

    expect(() => fromJson({ type: 'doc', content: [nested] })).toThrow(RichTextError);
    expect(() => fromHtml('<blockquote>'.repeat(20_000))).toThrow(RichTextError);
    expect(() => fromMarkdown('>'.repeat(20_000))).toThrow(RichTextError);
  });
});
