import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonLines } from './json-lines.ts';

it('reads the same values wherever the bytes are cut, and skips heartbeats', async () => {
  const lines = fc.array(fc.option(fc.record({ text: fc.string({ unit: 'grapheme' }) })), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(lines, fc.integer({ min: 1, max: 9 }), async (values, size) => {
      const bytes = Buffer.from(values.map((value) => `${value ? JSON.stringify(value) : ''}\n`).join(''));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      const read = [];
      for await (const value of jsonLines(ReadableStream.from(chunks), () => {})) read.push(value);

      expect(read).toEqual(values.filter(Boolean));
    }),
    { seed: 7, numRuns: 50 },
  );
});
