import { expect, it } from 'vitest';

const folders = import.meta.glob('../**/{en,fr}.ts', { eager: true, import: 'default' });

/** Each key with the variables that its text uses, and whether it has a plural. */
function shapeOf(messages = {}) {
  return Object.fromEntries(
    Object.entries(messages).map(([key, value]) => [
      key,
      typeof value === 'string' ? [...new Set(value.match(/%\{\w+\}|\|{4}/g))].toSorted() : shapeOf(value),
    ]),
  );
}

it.each(Object.keys(folders).filter((path) => path.endsWith('en.ts')))(
  'has every message of %s in French, with the same variables',
  (path) => {
    expect(shapeOf(folders[path.replace(/en\.ts$/, 'fr.ts')])).toEqual(shapeOf(folders[path]));
  },
);
