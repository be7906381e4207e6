import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { writeXlsx } from '../../../gateway/export/write-xlsx.ts';
import { mandatePdfPath } from '../../../subgraphs/billing/providers/twikey/routes.ts';
import { addMailgunMailbox } from '../../fakes/mailgun.ts';
import { workbookOf, zipOf } from '../../harness/archives.ts';
import { createSeller } from '../../harness/billing.ts';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { createEscalationDesk } from '../../harness/escalation.ts';
import { DOCUMENTED, errorFrom, MB, postBytes, times, TRANSPORTS } from '../../harness/limits.ts';
import { createHelpdesk, upload } from '../../harness/support.ts';

const desk = useDesk();

const mailgunPath = async (organization) =>
  new URL((await addMailgunMailbox(organization)).mailgunMimeRouteUrl).pathname;
const pathIn = (organization, path) => (typeof path === 'string' ? path : path(organization));

it.each([
  ['body size', '/graphql'],
  ['mail size', '/api/mail/inbound'],
  ['Mailgun request size', mailgunPath],
  ['attachment size', '/api/attachments?filename=a.txt'],
  ['avatar size', '/api/me/avatar'],
  ['article file size', '/api/kb/blobs?filename=a.png'],
  ['rating size', '/rate'],
  ['rating size', '/a/oven'],
  ['confirmation size', '/confirm-address'],
  ['bank file size', '/api/import/bank-statements'],
  ['mandate scan size', mandatePdfPath(randomUUID())],
  ['provider callback size', '/api/billing/providers/callback/any'],
  ['payment form size', '/pay'],
  ['import size', '/api/import/customers'],
])('a body past the %s limit is refused before it is read', async (limit, path) => {
  const organization = await desk.createOrganization();
  const client = desk.client({
    headers: { authorization: organization.owner.authorization, 'x-organization': organization.slug },
  });

  const { status, body } = await postBytes(client, await pathIn(organization, path), DOCUMENTED[limit] + 1);

  expect(status).toBe(413);
  expect(body).toContain(`${limit} limit of ${DOCUMENTED[limit] / MB} MB`);
});

it.each([
  ['form fields', mailgunPath, (count) => 'a=1&'.repeat(count)],
  ['import rows', '/api/import/customers', (count) => `name\n${'a\n'.repeat(count)}`],
  ['import columns', '/api/import/customers', (count) => `name\n${times(count, () => 'a')}`],
  [
    'import cells',
    '/api/import/customers',
    (count) =>
      workbookOf(`<sheetData><row><c r="CV${Math.ceil(count / 100)}"><v>1</v></c></row></sheetData>`),
  ],
  [
    'unpacked size',
    '/api/import/articles',
    () => zipOf(Object.fromEntries(times(10_001, (n) => [`${n}.md`, '']))),
  ],
  ['bank file elements', '/api/import/bank-statements', (count) => '<a/>'.repeat(count)],
])('a file past the %s limit is refused by name', async (limit, path, write) => {
  const organization = await desk.createOrganization();

  const response = await organization.owner.fetch(await pathIn(organization, path), {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: write(DOCUMENTED[limit] + 1),
  });

  expect(await errorOf(response)).toMatchObject({ status: 400, limit });
});

/** Adds copies of the table's newest row, until the organisation has `count`. */
async function fill(table, count, differences = () => ({})) {
  const stored = await table.findFirst({ orderBy: { id: 'desc' }, omit: { id: true } });
  const row = Object.fromEntries(Object.entries(stored).filter(([, value]) => value !== null));
  await table.createMany({
    data: times(count - (await table.count()), (n) => ({ ...row, ...differences(n) })),
  });
}

const renamed = (n) => ({ name: `Copy ${n}` });

describe.each(TRANSPORTS)('over %s', (_, open) => {
  it.each([
    [
      'webhook endpoints',
      'WebhookEndpoint',
      { url: 'https://hooks.example', eventTypes: ['ticket.created'], isEnabled: false },
    ],
    ['automation rules', 'AutomationRule', {}, renamed],
    ['service levels', 'ServiceLevel', { isActive: false }, renamed],
    ['synonym sets', 'SearchSynonym', {}],
    ['article collections', 'ArticleCollection', {}, (n) => ({ slug: `copy-${n}` })],
    ['evaluation questions', 'EvaluationQuestion', {}],
    ['suggestion rules', 'SuggestionRule', { route: '/deals' }],
  ])('one more than the %s limit is refused by name', async (limit, type, given, differences = undefined) => {
    const { owner, system } = await desk.createOrganization();
    const article = await owner.create('Article', { title: 'Oven', content: { text: 'Cold' } });
    const input = type === 'SuggestionRule' ? { ...given, articleIds: [article.id] } : given;
    const create = () => errorFrom(open(owner), `create${type}`, { input });
    expect(await create()).toBeUndefined();

    await fill(system.db[type[0].toLowerCase() + type.slice(1)], DOCUMENTED[limit], differences);

    expect(await create()).toMatchObject({ code: 'BAD_REQUEST', limit });
  });

  it('holds collections to five levels', async () => {
    const { owner } = await desk.createOrganization();
    let parentId;
    for (let level = 0; level < 5; level++)
      ({ id: parentId } = await owner.create('ArticleCollection', { name: `Level ${level}`, parentId }));

    const error = await errorFrom(open(owner), 'createArticleCollection', { input: { parentId } });

    expect(error).toMatchObject({ code: 'BAD_REQUEST', paths: ['parentId'] });
  });

  it('holds the flags on articles', async () => {
    const { owner, system } = await desk.createOrganization();
    const caller = open(owner);
    const { id } = await owner.create('Article', {
      title: 'Oven',
      content: { text: 'Cold' },
      status: 'PUBLISHED',
    });
    for (let note = 0; note < DOCUMENTED['outdated notes']; note++)
      expect(await errorFrom(caller, 'flagArticleOutdated', { id })).toBeUndefined();
    await fill(system.db.article, DOCUMENTED['articles flagged at once'] + 1, (n) => ({
      slug: `copy-${n}`,
      translationGroupId: randomUUID(),
    }));

    expect(await errorFrom(caller, 'flagArticleOutdated', { id })).toMatchObject({ limit: 'outdated notes' });
    expect(await errorFrom(caller, 'flagArticlesOutdated', { keyword: 'oven' })).toMatchObject({
      limit: 'articles flagged at once',
    });
  });

  it("holds a message's files to 25 MB together", async () => {
    const { owner, openTicket } = await createHelpdesk(desk);
    const attachmentIds = [];
    for (const letter of 'ab')
      attachmentIds.push((await upload(owner, 'a.txt', Buffer.alloc(13 * MB, letter))).id);
    const input = { ticketId: (await openTicket()).id, attachmentIds };

    expect(await errorFrom(open(owner), 'createMessage', { input })).toMatchObject({
      paths: ['attachmentIds'],
      message: expect.stringContaining('25 MB'),
    });
  });

  it("holds a customer's statement", async () => {
    const { owner, system, customer, draft, issue } = await createSeller(desk);
    await issue(await draft());
    await fill(system.db.ledgerEntry, DOCUMENTED['statement lines'] + 1);

    const error = await errorFrom(open(owner), 'customerStatement', { customerId: customer.id });

    expect(error).toMatchObject({ code: 'BAD_REQUEST', limit: 'statement lines' });
  });
});

it("holds a customer's report and workbook", async () => {
  const { owner, system, customer, openTicket } = await createHelpdesk(desk);
  await owner.create('TimeSegment', { ticketId: (await openTicket()).id, minutes: 1 });

  for (const [limit, file] of [
    ['report rows', 'support-report.pdf'],
    ['export rows', 'tickets.xlsx'],
  ]) {
    await fill(system.db.timeSegment, DOCUMENTED[limit] + 1);
    const response = await owner.fetch(`/api/customers/${customer.id}/${file}`);
    expect(await errorOf(response)).toMatchObject({ status: 400, limit });
  }
});

it('shows a visitor the latest 200 messages', async () => {
  const { say, texts } = await (await createEscalationDesk(desk)).escalate();
  for (let count = 1; count <= 201; count++) await say(`Message ${count}`);

  expect((await texts()).filter((text) => text.startsWith('Message'))).toEqual(
    times(200, (n) => `Message ${n + 2}`),
  );
});

it('sends an organisation’s visitors 200 confirmation mails an hour, and then opens tickets without', async () => {
  const { escalate, system } = await createEscalationDesk(desk);
  const isMailed = async (name) =>
    (await escalate({ email: `${name}@else.example` })).ticket.isConfirmationSent;
  expect(await isMailed('first')).toBe(true);
  await fill(system.db.ticketVisitor, 199);

  expect([await isMailed('last'), await isMailed('late')]).toEqual([true, false]);
});

it('refuses to export a cell that Excel cannot hold', async () => {
  const { owner, system } = await desk.createOrganization();
  await system.db.customer.create({
    data: { name: 'x'.repeat(DOCUMENTED['cell length'] + 1), searchText: 'x' },
  });

  const response = await owner.fetch('/api/export/customers?format=xlsx&columns=name');

  expect(await errorOf(response)).toMatchObject({ status: 400, limit: 'cell length' });
});

// Paging through a million rows would take minutes, so this one is given to the writer.
it('refuses to write more rows than Excel holds', async () => {
  const pages = [Array(DOCUMENTED['sheet rows'] + 1).fill([])];

  await expect(writeXlsx([], pages, 'UTC').next()).rejects.toMatchObject({
    extensions: { limit: 'sheet rows' },
  });
});
