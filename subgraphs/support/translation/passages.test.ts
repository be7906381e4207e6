import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromMarkdown } from '../../../platform/rich-text/parse.ts';
import { toHtml } from '../../../platform/rich-text/render.ts';
import { passagesOf } from './passages.ts';

it('gives any paragraph back as it was when the translation changes nothing', () => {
  const text = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom('<t0>', '</t1>', '<t2/>', '&lt;', '&amp;gt;'),
  );
  const marks = fc.subarray([{ type: 'bold' }, { type: 'code' }, { type: 'link', attrs: { href: '/a' } }]);
  const child = fc.oneof(
    fc.record({ type: fc.constant('text'), text, marks }),
    fc.record({ type: fc.constant('hardBreak') }),
  );
  const property = fc.property(fc.array(child), (children) => {
    const paragraph = { type: 'paragraph', content: [{ type: 'text', text: 'Word' }, ...children] };
    const [passage] = passagesOf(paragraph);
    expect(toHtml(passage.rewrite(passage.text))).toBe(toHtml(paragraph));
  });
  fc.assert(property, { seed: 11 });
});

it('lets formatting move with its words, and refuses tags that are lost, repeated or invented', () => {
  const [{ text, rewrite }] = passagesOf(fromMarkdown('The **red** car `x`'));
  expect(text).toBe('The <t1>red</t1> car <t3/>');
  expect(toHtml(rewrite('<t3/> La <i>voiture <t1>rouge</t1>'))).toBe(
    '<p><code>x</code> La &lt;i&gt;voiture <strong>rouge</strong></p>',
  );
  const broken = [
    'a <t3/>',
    '<t1>a</t1>',
    '<t1>a<t3/>',
    '<t1>a</t1><t3/><t3/>',
    '<t1>a</t1><t3/><t9/>',
    '<t1></t1><t3/>',
  ];
  expect(broken.filter(rewrite)).toEqual([]);
});
