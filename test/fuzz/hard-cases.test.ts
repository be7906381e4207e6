import { expect, it } from 'vitest';
import { unzip } from '../../platform/imports/unzip.ts';
import { claiming, zipOf } from '../harness/archives.ts';
import { camt } from '../harness/bank.ts';
import { PARSERS } from './parsers.ts';

const parse = async (name, text) => PARSERS[name][1](text);
const cell = (attributes, value) =>
  `<sheetData><row r="1"><c r="A1" t="s"><v>0</v></c></row><row r="2"><c r="A2" ${attributes}><v>${value}</v></c></row></sheetData>`;

// At these sizes, a pattern that backtracks would not end within the hour.
it.each(
  [
    ['numbers in cells', `${'1'.repeat(2_000_000)}x1`, 'is not a number'],
    ['bank statements', camt([{ amount: '1' }], { day: '0000-01-01' }), 'has no date like'],
    ['workbooks', '<sheetData><row r="1e12"/></sheetData>', 'no place on a sheet'],
    ['HTML files', '<b>'.repeat(20_000), 'a.html cannot be read. Rich text may be nested at most 256'],
    ['Markdown files', `---\ntitle: ${'a'.repeat(20_000)}\n---\n`, 'front matter of a.md is longer'],
    ['SlimPay links', '{'.repeat(2_000_000), 'does not take id'],
  ].map(([name, text, words]) => [name, words, text]),
)('%s are refused with "%s"', async (name, words, text) => {
  await expect(parse(name, text)).rejects.toThrow(words);
});

it('a balance that is no figure is passed over', async () => {
  const balance = `<Bal><Tp><CdOrPrtry><Cd>OPBD</Cd></CdOrPrtry></Tp><Amt>${'1'.repeat(2_000_000)}x</Amt></Bal>`;
  const statement = camt([{ amount: '1.50' }]).replace('<Ntry>', `${balance}<Ntry>`);

  expect(await parse('bank statements', statement)).toMatchObject({
    entries: [{ amount: '1.5' }],
    warnings: [],
  });
});

it.each([
  ['', '1e999999999'],
  ['', 'twelve'],
  ['s="1"', '99999999'],
])('a workbook cell <c %s> that holds %s is an error of that cell', async (attributes, value) => {
  expect(await parse('workbooks', cell(attributes, value))).toEqual([['#NUM!']]);
});

it('a million empty rows at the end of a CSV file count for nothing', async () => {
  expect(await parse('CSV files', `name,since\nAcme,\n${',\r\n'.repeat(1_000_000)}`)).toEqual([['Acme', '']]);
});

it('separators and line breaks inside quotation marks are no columns and no rows', async () => {
  const inside = `"",${','.repeat(2000)}${'\n'.repeat(300_000)}x`;

  expect(await parse('CSV files', `name,since\r\n "${inside}",""\r\n`)).toEqual([[inside.slice(1), '']]);
});

it('headings are found when the rows below them are long', async () => {
  const long = 'a\n'.repeat(600_000);

  expect(await parse('CSV files', `\n\n"name";since\n"${long}";x`)).toEqual([[long.trim(), 'x']]);
});

it('a zip is refused when a file has another size than it declares', () => {
  const zip = zipOf({ 'a.md': 'x'.repeat(1000) });

  expect(unzip(claiming(zip, 1000)).get('a.md')).toHaveLength(1000);
  for (const size of [10, 999, 1001]) expect(() => unzip(claiming(zip, size))).toThrow('damaged');
});

it('a Zip64 archive is read', () => {
  const zip = Buffer.from(
    'UEsDBC0AAAAAAAAAIQDxhmx6//////////8BABQAYQEAEAADAAAAAAAAAAMAAAAAAAAAb25lUEsDBC0AAAgIACyKmF1misoR' +
      '//////////8FABQAw6kubWQBABAAAwAAAAAAAAAFAAAAAAAAACspzwcAUEsBAi0DLQAAAAAAAAAhAPGGbHr//////////wEA' +
      'FAAAAAAAAAAAAIABAAAAAGEBABAAAwAAAAAAAAADAAAAAAAAAFBLAQItAy0AAAgIACyKmF1misoR//////////8FABwAAAAA' +
      'AAAAAACAAf/////DqS5tZAEAGAADAAAAAAAAAAUAAAAAAAAANgAAAAAAAABQSwYGLAAAAAAAAAAtAC0AAAAAAAAAAAACAAAA' +
      'AAAAAAIAAAAAAAAAkgAAAAAAAAByAAAAAAAAAFBLBgcAAAAABAEAAAAAAAABAAAAUEsFBgAAAAACAAIAkgAAAHIAAAAAAA==',
    'base64',
  );

  expect([...unzip(zip)].map(String)).toEqual(['a,one', 'é.md,two']);
});
