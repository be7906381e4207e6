import { expect, it, onTestFinished } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';
import { applyMigrations, readMigrations } from '../../platform/database/migrate.ts';
import { systemCaller } from '../../platform/access/caller.ts';
import { createContext } from '../../platform/context.ts';
import { createApiKey } from '../../subgraphs/directory/api-keys/api-key.ts';
import { createDatabase } from '../harness/database.ts';
import { Desk } from '../harness/desk.ts';

const [ORGANIZATION, AUTHOR, ENGLISH, FRENCH, DRAFT, BILLED] = [1, 2, 3, 4, 5, 6].map(
  (number) => `01900000-0000-7000-8000-00000000000${number}`,
);

async function addOldRows(client) {
  await client.query(`insert into directory.organizations (id, slug, name) values ($1, 'old', 'Old')`, [
    ORGANIZATION,
  ]);
  await client.query(
    `insert into directory.users (id, organization_id, name, email, role) values ($1, $2, 'Test Author', 'author@staff.example', 'OWNER')`,
    [AUTHOR, ORGANIZATION],
  );
  for (const [id, title, slug, locale, status, text] of [
    [ENGLISH, 'Printers', 'printers', 'en', 'PUBLISHED', 'Replace the toner.'],
    [FRENCH, 'Imprimantes', 'printers', 'fr', 'PUBLISHED', 'Changez la cartouche.'],
    [DRAFT, 'Toner prices', 'toner-prices', 'en', 'DRAFT', 'Not settled.'],
  ]) {
    const content = { type: 'doc', content: [{ type: 'paragraph', content: [{ type: 'text', text }] }] };
    await client.query(
      `insert into knowledge.articles (id, organization_id, author_id, title, slug, locale, status, content, word_count)
       values ($1, $2, $3, $4, $5, $6, $7, $8, 4)`,
      [id, ORGANIZATION, AUTHOR, title, slug, locale, status, content],
    );
  }
}

/** One id serves for the customer, the account, the invoice, its sale and its ledger entry. */
async function addOldInvoice(client) {
  const party = { name: 'Old', address: null, vatNumber: 'BE0123456749', iban: null };
  const owner = { customer_id: BILLED, billing_account_id: BILLED, currency: 'EUR' };
  const breakdown = [{ vatCategory: 'STANDARD', vatRate: '21', net: '100.00', vat: '21.00' }];
  const rows = {
    'directory.customers': { name: 'Acme' },
    'billing.settings': {},
    'billing.accounts': { customer_id: BILLED, name: 'Acme', currency: 'EUR' },
    'billing.invoices': {
      ...{
        ...owner,
        number: 'INV-000001',
        issued_on: '2026-01-05',
        due_on: '2026-02-04',
        seller: party,
        buyer: party,
      },
      ...{ net: 100, vat: 21, gross: 121, vat_breakdown: JSON.stringify(breakdown) },
    },
    'billing.sales': {
      ...{
        invoice_id: BILLED,
        position: 1,
        description: 'Work',
        quantity: 1,
        unit_price: 100,
        base_quantity: 1,
      },
      ...{ discount_percent: 0, discount_amount: 0, vat_rate: 21, vat_category: 'STANDARD', net: 100 },
    },
    'billing.ledger_entries': {
      ...owner,
      kind: 'INVOICE',
      invoice_id: BILLED,
      amount: 121,
      booked_on: '2026-01-05',
    },
  };
  for (const [table, values] of Object.entries(rows)) {
    const row = { id: BILLED, organization_id: ORGANIZATION, ...values };
    const places = Object.keys(row).map((_, index) => `$${index + 1}`);
    await client.query(`insert into ${table} (${Object.keys(row)}) values (${places})`, Object.values(row));
  }
}

it('upgrades the first released format, whose articles stay editable and whose invoices can be settled', async () => {
  const { connection, url } = await createDatabase('template0');
  await applyMigrations(connection, readMigrations().slice(0, 2));
  await withConnection(connection, addOldRows);
  await withConnection(connection, addOldInvoice);

  const desk = await new Desk().start({ DATABASE_URL: url });
  onTestFinished(() => desk.stop());
  const { secret } = await createContext(
    desk.services,
    systemCaller(ORGANIZATION, AUTHOR),
    'test',
  ).transaction((tx) => createApiKey(tx, { name: 'Test key' }));

  expect(
    await desk.anonymous.run('{ searchArticles(query: "toner") { article { id translations { id } } } }'),
  ).toEqual({ searchArticles: [{ article: { id: ENGLISH, translations: [{ id: FRENCH }] } }] });

  const changes = { content: { text: 'Shake the toner.' }, expectedVersion: 1 };
  const selection = 'owner { id } versions { nodes { number author { id } content { text } } }';
  expect(await desk.client({ apiKey: secret }).update('Article', ENGLISH, changes, selection)).toEqual({
    owner: { id: AUTHOR },
    versions: {
      nodes: [
        { number: 2, author: { id: AUTHOR }, content: { text: 'Shake the toner.' } },
        { number: 1, author: { id: AUTHOR }, content: { text: 'Replace the toner.' } },
      ],
    },
  });

  const owner = desk.client({ apiKey: secret });
  const READ = `{ invoice(id: "${BILLED}") { status openAmount paymentTerms { method } sales { gross } customer { balance } } }`;
  expect((await owner.run(READ)).invoice).toMatchObject({
    status: 'OVERDUE',
    openAmount: '121.00',
    sales: [{ gross: '121.00' }],
  });
  await owner.run(`mutation { creditSale(input: { saleId: "${BILLED}", net: "50" }) { id } }`);
  await owner.create('Payment', { invoiceId: BILLED, amount: '60.50' });
  expect((await owner.run(READ)).invoice).toMatchObject({ status: 'SETTLED', customer: { balance: '0.00' } });
});
