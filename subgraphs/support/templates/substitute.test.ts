import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toText } from '../../../platform/rich-text/render.ts';
import { fill, variablesIn } from './substitute.ts';

it('gives the same text wherever formatting splits a template, and never reads a value as a variable', () => {
  const template = 'Dear {{ a }} 🙂, {{b|none}} {{c|none}}!';
  const value = fc.oneof(
    fc.string({ minLength: 1, unit: 'grapheme' }),
    fc.constantFrom('{{b}}', '$&', '<b>'),
  );
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: template.length - 1 }));
  const property = fc.property(value, value, cuts, (a, b, places) => {
    const edges = [0, ...places.sort((x, y) => x - y)];
    const content = edges.map((start, index) => ({
      type: 'text',
      text: template.slice(start, edges[index + 1]),
      marks: index % 2 ? [{ type: 'bold' }] : [],
    }));
    const document = { type: 'doc', content: [{ type: 'paragraph', content }] };
    expect(variablesIn(document)).toEqual(['a', 'b', 'c']);
    expect(toText(fill(document, { a, b }))).toBe(`Dear ${a} 🙂, ${b} none!`);
  });
  fc.assert(property, { seed: 7 });
});
