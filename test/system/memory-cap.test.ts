import { readFileSync, rmSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { claiming, workbookOf, zipOf } from '../harness/archives.ts';
import { Client, describeError, errorOf } from '../harness/client.ts';
import { ledgerdesk } from '../harness/command.ts';
import { createDatabase, createDirectory } from '../harness/database.ts';
import { MB, postBytes, times, TRANSPORTS } from '../harness/limits.ts';

const HEAP_MB = 256;
const RESIDENT_MB = 600;

const article = (content) => [
  'mutation ($content: RichTextInput!) { createArticle(input: { title: "Heavy", content: $content }) { id } }',
  { content },
];
const quoted = (depth) =>
  JSON.parse(`${'{"type":"blockquote","content":['.repeat(depth)}${']}'.repeat(depth)}`);
const inContent = (words) => ({ paths: ['content'], message: expect.stringContaining(words) });

const OPERATIONS = {
  'a deep query': [
    { limit: 'depth' },
    `{ ${'contacts(first: 1) { nodes { customer {'.repeat(100)} id ${'} } }'.repeat(100)} }`,
  ],
  'a very deep query': [{ limit: 'tokens' }, '{ a'.repeat(500_000)],
  'a wide query': [{ limit: 'tokens' }, `{ ${'me '.repeat(500_000)} }`],
  'many aliases': [{ limit: 'aliases' }, `{ ${times(300, (n) => `a${n}: me { id }`)} }`],
  'fragments that double': [
    { limit: 'fields' },
    `{ ...F0 } ${times(100, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F100 on Query { __typename }`,
  ],
  'nested lists': [
    { limit: 'cost' },
    '{ customers(first: 100) { nodes { contacts(first: 100) { nodes { customer { contacts(first: 100) { nodes { id } } } } } } } }',
  ],
  'deep TipTap JSON': [inContent('64 levels'), ...article({ json: { type: 'doc', content: [quoted(500)] } })],
  'deep HTML': [inContent('256 levels'), ...article({ html: '<div>'.repeat(5000) })],
  'wide HTML': [inContent('30000 HTML elements'), ...article({ html: '<b>'.repeat(600_000) })],
  'deep Markdown': [inContent('levels'), ...article({ markdown: '>'.repeat(199_000) })],
  'a million lines of text': [inContent('lines'), ...article({ text: 'a\n'.repeat(650_000) })],
};

const sheetWith = (row) => workbookOf(`<sheetData>${row}</sheetData>`);

function files() {
  const bomb = zipOf({ 'a.md': Buffer.alloc(101 * MB) });
  return {
    'a zip that expands': [{ limit: 'unpacked size' }, 'articles', bomb],
    'a zip that hides its size': [{ paths: ['file'] }, 'articles', claiming(bomb, 10)],
    'a zip of wide HTML': [{ paths: ['file'] }, 'articles', zipOf({ 'a.html': '<b>'.repeat(5 * MB) })],
    'a workbook with a far cell': [
      { limit: 'import cells' },
      'customers',
      sheetWith('<row><c r="ALL199999"><v>1</v></c></row>'),
    ],
    'a workbook with a far row': [{ limit: 'import cells' }, 'customers', sheetWith('<row r="9999999"/>')],
    'a CSV file of short rows': [{ limit: 'import rows' }, 'customers', `name\n${'a\n'.repeat(9 * MB)}`],
    'a CSV file of separators': [{ limit: 'import columns' }, 'customers', `name\n${','.repeat(19 * MB)}a`],
    'a bank file of empty elements': [
      { limit: 'bank file elements' },
      'bank-statements',
      `<a>${'<a/>'.repeat(4 * MB)}</a>`,
    ],
  };
}

it(
  'refuses each heavy kind of request by name under a small heap, and goes on answering',
  { timeout: 600_000 },
  async () => {
    const [cwd, database] = [createDirectory(), await createDatabase()];
    onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
    const env = { PORT: '0', DATABASE_URL: database.url, NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}` };
    const run = (command) => ledgerdesk(command.split(' '), { cwd, env });
    const created = await run('org create --slug desk --name Desk --owner-email owner@staff.example --json')
      .exited;
    const server = run('start');
    const address = await server.address();
    const owner = new Client(() => address, { apiKey: JSON.parse(created.stdout).apiKey });
    const stopped = (name) => (error) => expect.fail(`${name}: ${error.message}\n${server.output.stderr}`);

    for (const [transport, open] of TRANSPORTS) {
      for (const [name, [refusal, query, variables]] of Object.entries(OPERATIONS)) {
        const { errors = [{}] } = await open(owner).request(query, variables).catch(stopped(name));
        expect
          .soft(describeError(errors[0]), `${name} over ${transport}`)
          .toMatchObject({ code: 'BAD_REQUEST', ...refusal });
      }
    }
    expect(await owner.connect().request('{ __typename }', { padding: 'x'.repeat(3 * MB) })).toEqual({
      closed: 1009,
    });

    // No length is declared, so the server has to count what comes.
    for (const [limit, path, size] of [
      ['body size', '/graphql', 2],
      ['attachment size', '/api/attachments?filename=a.txt', 25],
      ['mail size', '/api/mail/inbound', 25],
      ['article file size', '/api/kb/blobs?filename=a.png', 50],
    ]) {
      const answer = await postBytes(owner, path, size * MB + 1, { isDeclared: false }).catch(stopped(limit));
      expect.soft(answer).toEqual({ status: 413, body: expect.stringContaining(`"limit":"${limit}"`) });
    }

    for (const [name, [refusal, resource, body]] of Object.entries(files())) {
      const response = await owner
        .fetch(`/api/import/${resource}`, { method: 'POST', body })
        .catch(stopped(name));
      expect.soft(await errorOf(response), name).toMatchObject({ status: 400, ...refusal });
    }

    for (const [, open] of TRANSPORTS)
      expect(await open(owner).request('{ articles { totalCount } }')).toEqual({
        data: { articles: { totalCount: 0 } },
      });
    if (process.platform === 'linux') {
      const peakKb = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1];
      expect(peakKb / 1024).toBeLessThan(RESIDENT_MB);
    }
  },
);
