import { parse as parseCsv } from 'csv-parse/sync';
import { strToU8, zipSync } from 'fflate';
import { isRequiredArgument } from 'graphql';
import iconv from 'iconv-lite';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { sheetOf, writeWorkbook } from '../../platform/spreadsheet.ts';
import { CREDITOR } from '../harness/bank.ts';
import { createSeller } from '../harness/billing.ts';
import { errorOf } from '../harness/client.ts';
import { useDesk } from '../harness/desk.ts';
import { rootFields } from '../harness/public-schema.ts';

const desk = useDesk();

const post = (client, resource, body, options = {}, headers = {}) =>
  client.fetch(`/api/import/${resource}?${new URLSearchParams(options)}`, {
    method: 'POST',
    body,
    headers: { 'content-type': 'text/csv', ...headers },
  });
const load = async (...request) => (await post(...request)).json();
const counts = ({ created, updated, skipped, errors }) => [created, updated, skipped, ...errors];
const list = async (client, name, fields) =>
  (await client.run(`{ ${name}(sort: { field: CREATED_AT }) { nodes { ${fields} } } }`))[name].nodes;
async function exported(client, name, options = {}) {
  const response = await client.fetch(`/api/export/${name}?${new URLSearchParams(options)}`);
  if (!response.ok) throw new Error(`${name}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

/** One file for each megabyte. */
function zipOfZeros(count) {
  const megabyte = new Uint8Array(1024 ** 2);
  return zipSync(Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.md`, megabyte])), {
    level: 1,
  });
}

describe('an import', () => {
  const ITEMS = 'name,code,sellingPrice,vatRate\nCâble,007,1234.5,21\n"Desk, 5"" wide",D1,0.125,5.5\n';

  it('gives the same items however the file was saved, and adds none the second time', async () => {
    const { owner } = await desk.createOrganization();
    expect(counts(await load(owner, 'items', `\ufeff${ITEMS}`))).toEqual([2, 0, 0]);
    expect(await list(owner, 'items', 'name code sellingPrice vatRate { rate }')).toEqual([
      { name: 'Câble', code: '007', sellingPrice: '1234.50', vatRate: { rate: '21' } },
      { name: 'Desk, 5" wide', code: 'D1', sellingPrice: '0.125', vatRate: { rate: '5.5' } },
    ]);

    const french =
      'Tarif 2030;;;\r\n\r\nDÉSIGNATION;Référence;Prix (€);TVA\r\nCâble;="007";1 234,50 €;21 %\r\n;;;\r\nDesk, 5" wide;D1;0,125;5,5\r\n';
    const head = (name) => ({ head: name, width: 9, value: (row) => row[name] });
    const workbook = await writeWorkbook([
      sheetOf('Notes', [head('Read me')], []),
      sheetOf('Prices', ['SKU', 'Name', 'Price'].map(head), [
        { SKU: '007', Name: 'Câble', Price: 1234.5 },
        { SKU: 'D1', Name: 'Desk, 5" wide', Price: 0.125 },
      ]),
    ]);
    for (const body of [
      iconv.encode(french, 'windows-1252'),
      iconv.encode(french.replaceAll(';', '\t'), 'utf-16'),
      `sep=;\r\n${french}`,
      workbook,
    ])
      expect(counts(await load(owner, 'items', body))).toEqual([0, 0, 2]);
  });

  it('changes nothing in a dry run or with errors, names their rows and columns, and skips them when told to', async () => {
    const { owner } = await desk.createOrganization();
    const file =
      'Name,Code,Price\nGood,G,1\n\nBad,B,cheap\n,N,2\nOther,G,3\nLong,L,1,50\nScanner,5.41235E+12,1\nTotal,,7\n';
    const errors = [
      [4, 'Price'],
      [5, 'Name'],
      [6, null],
      [7, null],
      [8, 'Code'],
      [9, null],
    ].map(([row, column]) => expect.objectContaining({ row, column }));

    expect(counts(await load(owner, 'items', file, { dryRun: true }))).toEqual([1, 0, 6, ...errors]);
    expect(counts(await load(owner, 'items', file))).toEqual([0, 0, 7, ...errors]);
    expect(await list(owner, 'items', 'name')).toEqual([]);
    expect(counts(await load(owner, 'items', file, { skipErrors: true }))).toEqual([1, 0, 6, ...errors]);
    expect(await list(owner, 'items', 'name')).toEqual([{ name: 'Good' }]);
  });

  it('asks about what reads two ways, unless the rest of the file shows it', async () => {
    const { owner } = await createSeller(desk);
    const file =
      'customer;date;description;quantity;unitPrice\nAcme;03/04/2026;Calls;1,234;2\nAcme;03/04/2026;Calls;1,234;2\n';
    expect(await load(owner, 'usage-records', file, { skipErrors: true })).toMatchObject({
      isApplied: false,
      questions: ['dateOrder', 'decimalMark'],
    });
    expect(counts(await load(owner, 'usage-records', file, { dateOrder: 'MDY', decimalMark: '.' }))).toEqual([
      2, 0, 0,
    ]);
    expect(
      (
        await load(
          owner,
          'usage-records',
          'customer,date,description,quantity,price\nAcme,2026-03-04,Calls,n/a,2',
        )
      ).errors,
    ).toEqual([{ row: 2, column: 'quantity', message: 'This is required.' }]);
    for (const created of [3, 0])
      expect(counts(await load(owner, 'usage-records', `${file}Acme;13/04/2026;Calls;1;0,5\n`))).toEqual([
        created,
        0,
        3 - created,
      ]);

    expect((await list(owner, 'usageRecords', 'usedOn quantity')).map(Object.values).join(' ')).toBe(
      '2026-03-04,1234 2026-03-04,1234 2026-04-03,1.234 2026-04-03,1.234 2026-04-13,1',
    );
  });

  it('follows a mapping, reports its progress, and keeps what an empty cell leaves unsaid', async () => {
    const { owner, addUser } = await desk.createOrganization();
    const file = 'Firma,Street,ZIP,City,Country,Shoe size\nAcme,1 Road,1000,Brussels,Belgique,44\n';
    const response = await post(
      owner,
      'customers',
      file,
      { mapping: JSON.stringify({ Firma: 'name' }) },
      { accept: 'application/x-ndjson' },
    );
    expect(
      (await response.text())
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { progress: { done: 1, total: 1 } },
      { created: 1, warnings: ['These columns are left out: "Shoe size".'] },
    ]);
    expect(
      counts(await load(owner, 'customers', 'name,vatNumber,city,street\nAcme,be 0123.456.749,Ghent,\n')),
    ).toEqual([0, 1, 0]);
    expect(await list(owner, 'customers', 'vatNumber address { street city countryCode }')).toEqual([
      { vatNumber: 'BE0123456749', address: { street: '1 Road', city: 'Ghent', countryCode: 'BE' } },
    ]);

    const people = 'Prénom,Nom,E-mail,Company\nPat,Payer,Pat <PAT@acme.example>,acme\nSam,,,Acne\n';
    expect((await load(owner, 'contacts', people, { skipErrors: true })).errors).toEqual([
      { row: 3, column: 'Company', message: 'There is no customer "Acne".' },
    ]);
    expect(await list(owner, 'contacts', 'name email customer { name }')).toEqual([
      { name: 'Pat Payer', email: 'pat@acme.example', customer: { name: 'Acme' } },
    ]);
    expect((await post(await addUser('VIEWER'), 'customers', file)).status).toBe(403);
  });

  it.each([
    ['is cut short', 'name\nA\n"B', 'opens in row 3'],
    ['is an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls'],
    ['is a damaged zip', zipSync({ 'xl/workbook.xml': strToU8('<a/>') }).slice(0, 50), 'damaged'],
    ['unpacks to too much', zipOfZeros(101), '100 MB'],
    ['has too many rows', `name\n${'a\n'.repeat(50_001)}`, '50000 rows'],
  ])('refuses a file that %s', async (_, body, cause) => {
    const { owner } = await desk.createOrganization();
    expect(await errorOf(await post(owner, 'customers', body))).toMatchObject({
      status: 400,
      message: expect.stringContaining(cause),
    });
  });

  it('keeps the reference of a mandate, which its debits carry', async () => {
    const { owner, system, issue, draft } = await createSeller(desk, { settings: CREDITOR });
    const file =
      'customer,mandateReference,iban,signatureDate\nAcme,OLD-0042,nl91 abna 0417 1643 00,24.03.2025\n';
    expect([
      counts(await load(owner, 'mandates', file)),
      counts(await load(owner, 'mandates', file)),
    ]).toEqual([
      [1, 0, 0],
      [0, 0, 1],
    ]);
    await issue(await draft());
    await owner.run('mutation { createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }');
    expect((await system.db.paymentAttempt.findFirst()).debtor).toMatchObject({
      mandateReference: 'OLD-0042',
      iban: 'NL91ABNA0417164300',
      signedOn: '2025-03-24',
    });
  });

  it('brings in tickets with their messages as they were, and sets off no rule and no mail', async () => {
    const { owner, system } = await desk.createOrganization();
    await owner.create('AutomationRule', {
      name: 'Tag',
      event: 'TICKET_CREATED',
      actions: [{ addTag: 'fresh' }],
    });
    const file = [
      'number,subject,body,email,status,openedAt,closedAt,message,author,message date,internal',
      `1042,Printer,"It <b>jams</b>",pat@acme.example,Solved,2025-03-24 09:00,2025-03-25 09:00,Try again,${owner.email},2025-03-24 10:00,no`,
      '1042,,,,,,,Thanks,pat@acme.example,2025-03-24 11:00,',
      `1042,,,,,,,Old model,${owner.email},2025-03-24 12:00,yes`,
      '1043,Laptop,Slow,pat@acme.example,Open,2025-04-01,,,,,',
    ].join('\n');
    expect([counts(await load(owner, 'tickets', file)), counts(await load(owner, 'tickets', file))]).toEqual([
      [2, 2, 0],
      [0, 0, 4],
    ]);
    await desk.runJobs();

    expect(
      await list(
        owner,
        'tickets',
        'number isOpen tags body { text } firstResponseAt contact { email } messages { nodes { kind isFromCustomer createdAt } }',
      ),
    ).toMatchObject([
      {
        number: '1042',
        isOpen: false,
        tags: [],
        body: { text: 'It <b>jams</b>' },
        firstResponseAt: '2025-03-24T10:00:00.000Z',
        contact: { email: 'pat@acme.example' },
        messages: {
          nodes: [
            { kind: 'COMMENT', isFromCustomer: false },
            { isFromCustomer: true, createdAt: '2025-03-24T11:00:00.000Z' },
            { kind: 'NOTE' },
          ],
        },
      },
      { number: '1043', isOpen: true, tags: [] },
    ]);
    expect(await system.db.outgoingMail.count()).toBe(0);
  });

  it('makes articles of a zip, with their collections and pictures', async () => {
    const { owner } = await desk.createOrganization();
    const zip = zipSync({
      'docs/Billing/pay.md': strToU8(
        '---\r\ntags: [invoice, pay]\r\nstatus: published\r\n---\r\n# Pay *now*\r\n\r\n![Form](../img/a%20b.gif)',
      ),
      'docs/vpn.html': strToU8(
        '<html lang="fr"><title>x</title><body><nav>Menu</nav><main><h1>Le VPN</h1><p>Oui<script>1</script></p></main></body></html>',
      ),
      'docs/img/a b.gif': Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64'),
      '__MACOSX/docs/._vpn.html': strToU8('junk'),
    });
    expect([counts(await load(owner, 'articles', zip)), counts(await load(owner, 'articles', zip))]).toEqual([
      [2, 0, 0],
      [0, 0, 2],
    ]);
    expect(
      await list(owner, 'articles', 'title status locale keywords collection { name } content { html }'),
    ).toEqual([
      {
        title: 'Pay now',
        status: 'PUBLISHED',
        locale: 'en',
        keywords: ['invoice', 'pay'],
        collection: { name: 'Billing' },
        content: { html: expect.stringContaining('/api/kb/blobs/') },
      },
      {
        title: 'Le VPN',
        status: 'DRAFT',
        locale: 'fr',
        keywords: [],
        collection: null,
        content: { html: '<p>Oui</p>' },
      },
    ]);
  });
});

describe('an export', () => {
  it('keeps text as text and an amount as a number, and both come back unchanged', async () => {
    const { owner, account } = await createSeller(desk);
    await owner.create('Contact', { name: '=2+3', phone: '+3220000000' });
    await owner.create('UsageRecord', {
      billingAccountId: account.id,
      description: "'=_x0041_",
      quantity: '-4.50',
      unitPrice: '1.234',
    });

    const read = async (name, columns) => [
      parseCsv(await exported(owner, name, { columns }), { bom: true })[1],
      (await readWorkbook(await exported(owner, name, { columns, format: 'xlsx' })))[0].data[1],
    ];
    expect(await read('contacts', 'name,phone')).toEqual([
      ["'=2+3", "'+3220000000"],
      ['=2+3', '+3220000000'],
    ]);
    expect(await read('usage-records', 'quantity,unitPrice')).toEqual([
      ['-4.5', '1.2340'],
      [-4.5, 1.234],
    ]);

    for (const options of [{}, { separator: ';' }, { format: 'xlsx' }])
      for (const name of ['contacts', 'usage-records'])
        expect(counts(await load(owner, name, await exported(owner, name, options))), name).toEqual([
          0, 0, 1,
        ]);
  });

  it('pages through a filtered list, in order, and shows only its own organisation', async () => {
    const [{ owner }, other] = [await desk.createOrganization(), await desk.createOrganization()];
    const names = Array.from({ length: 230 }, (_, index) => `Firm ${1000 + index}`);
    await load(owner, 'customers', ['name', 'Other', ...names].join('\n'));
    const options = { columns: 'name', filter: '{"q":"firm"}', sort: '{"field":"NAME","direction":"DESC"}' };
    expect(
      parseCsv(await exported(owner, 'customers', options))
        .flat()
        .slice(1),
    ).toEqual(names.toReversed());
    expect(parseCsv(await exported(other.owner, 'customers', options))).toHaveLength(1);

    for (const [path, status] of [
      ['customers?filter={"nope":1}', 400],
      ['customers?columns=name,shoe', 400],
      ['me', 404],
    ])
      expect((await owner.fetch(`/api/export/${path}`)).status).toBe(status);
    expect((await (await other.addUser('VIEWER')).fetch('/api/export/auditEntries')).status).toBe(403);
  });

  it('works for every list, and importing the sample data again changes nothing', async () => {
    const organization = await desk.createOrganization();
    await organization.loadSampleData();
    const [{ owner }, viewer] = [organization, await organization.addUser('VIEWER')];
    const lists = rootFields('query').filter(
      ({ args }) => args.some(({ name }) => name === 'after') && !args.some(isRequiredArgument),
    );
    expect(lists.length).toBeGreaterThan(60);
    for (const { name } of lists)
      expect(parseCsv(await exported(owner, name), { bom: true })[0], name).toContain('id');
    expect(parseCsv(await exported(viewer, 'invoices'), { bom: true })[0]).toEqual(
      expect.arrayContaining(['number', 'customer.name', 'totals.gross']),
    );

    for (const name of [
      'customers',
      'contacts',
      'items',
      'usage-records',
      'mandates',
      'tickets',
      'articles',
    ]) {
      for (const format of ['csv', 'xlsx']) {
        const result = await load(owner, name, await exported(owner, name, { format }));
        expect(result, `${name} ${format}`).toMatchObject({
          created: 0,
          updated: 0,
          errors: [],
          isApplied: true,
        });
        expect(result.skipped, name).toBeGreaterThan(0);
      }
    }
  });
});
