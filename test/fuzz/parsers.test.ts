import fc from 'fast-check';
import { it } from 'vitest';
import { FUZZING, textsLike } from './inputs.ts';
import { isNamed, PARSERS } from './parsers.ts';

it.each(Object.keys(PARSERS))('any input to %s gives a sound result or a named error', async (name) => {
  const [samples, parse, check] = PARSERS[name];
  for (const sample of samples) check(await parse(sample));

  const property = fc.asyncProperty(textsLike(samples), async (text) => {
    try {
      check(await parse(text));
    } catch (error) {
      if (!isNamed(error)) throw error;
    }
  });
  await fc.assert(property, FUZZING);
});
