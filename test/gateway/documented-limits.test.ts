import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../platform/package.ts';
import { DOCUMENTED, LIMITS_PAGE } from '../harness/limits.ts';

const textIn = (folders, isWanted) =>
  folders
    .flatMap((folder) =>
      readdirSync(packagePath(folder), { recursive: true }).map((file) => `${folder}/${file}`),
    )
    .filter((file) => file.endsWith('.ts') && !file.includes('generated') && isWanted(file))
    .map((file) => readFileSync(packagePath(file), 'utf8'))
    .join('\n');

it('every limit that the product names is in docs/limits.md', () => {
  const source = textIn(['gateway', 'platform', 'subgraphs'], (file) => !file.endsWith('.test.ts'));
  const naming = /(?:limitExceeded\(|limitName:|limit:)\s*'([a-z][^']+)'|name: '([^']+)',\s+count:/gi;
  const names = [...source.matchAll(naming)].map(([, size, rate]) => size ?? rate);

  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !LIMITS_PAGE.includes(`\`${name}\``))).toEqual([]);
});

it('every limit in docs/limits.md is named by a test', () => {
  const tests = textIn(['test'], (file) => file.endsWith('.test.ts'));

  expect(Object.keys(DOCUMENTED).length).toBeGreaterThan(50);
  expect(Object.keys(DOCUMENTED).filter((name) => !tests.includes(`'${name}'`))).toEqual([]);
});
