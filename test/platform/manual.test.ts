import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../platform/package.ts';
import { SETTING_NAMES } from '../../platform/settings/settings.ts';
import { rootFields, schema } from '../harness/public-schema.ts';

const DOCS = readdirSync(packagePath('docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS];

const proseOf = (page) => readFileSync(packagePath(page), 'utf8').replace(/^```[^]*?^```/gm, '');
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const linksOf = (page) => all(proseOf(page).replace(/`[^`\n]*`/g, ''), /\]\((?!\w+:)([^)\s]+)\)/g);
const anchorsOf = (page) =>
  all(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('has no broken link', () => {
    const broken = PAGES.flatMap((page) =>
      linksOf(page)
        .filter((link) => {
          const [file, anchor] = link.split('#');
          const target = file ? path.join(path.dirname(page), file) : page;
          return !existsSync(packagePath(target)) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map((link) => `${page}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('names every page in the README', () => {
    const linked = linksOf('README.md').map((link) => link.split('#')[0]);
    expect(DOCS.filter((page) => !linked.includes(page))).toEqual([]);
  });

  it('gives each setting one row', () => {
    const firstCells = DOCS.flatMap((page) => all(proseOf(page), /^\| (`[^|]*)\|/gm));
    const documented = firstCells.flatMap((cell) => all(cell, /`([A-Z][A-Z\d_]+)`/g));
    const rowsOf = (name) => documented.filter((each) => each === name).length;
    expect(
      SETTING_NAMES.filter((name) => rowsOf(name) !== 1).map((name) => `${name}: ${rowsOf(name)}`),
    ).toEqual([]);
  });

  it('sends those who come from other APIs to operations and fields that exist', () => {
    const roots = ['query', 'mutation', 'subscription'].flatMap(rootFields).map(({ name }) => name);
    const rows = all(proseOf('docs/coming-from.md'), /^\|[^|]*\|(.*)/gm).join('\n');
    const operations = all(rows, /`([a-z]+[A-Z]\w*)\(/g);
    const fields = all(rows, /`([A-Z]\w+\.[a-z]\w*)/g);
    const exists = ([type, field]) => schema.getType(type)?.getFields?.()[field];

    expect(fields.length).toBeGreaterThan(20);
    expect(fields.filter((name) => !exists(name.split('.')))).toEqual([]);
    expect(operations.filter((name) => !roots.includes(name))).toEqual([]);
  });
});
