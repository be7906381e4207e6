import { afterEach, describe, expect, it } from 'vitest';
import { issueInvoice } from '../../../subgraphs/billing/invoices/issue-invoice.ts';
import { createSeller, ISSUE, SELLER, UPDATE_SETTINGS } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

describe('invoice totals', () => {
  it('charge 6.32 VAT on three lines of 10.03 at 21%', async () => {
    const { draft, issue } = await createSeller(desk);
    const id = await draft(Array(3).fill({ unitPrice: '10.03' }));

    expect(
      (await issue(id, 'totals { net vat gross vatBreakdown { vatCategory vatRate net vat } }')).totals,
    ).toEqual({
      net: '30.09',
      vat: '6.32',
      gross: '36.41',
      vatBreakdown: [{ vatCategory: 'STANDARD', vatRate: '21', net: '30.09', vat: '6.32' }],
    });
  });

  it('do not round a discounted unit price first', async () => {
    const { draft, issue } = await createSeller(desk);
    const id = await draft([{ quantity: '3000', unitPrice: '4.99', discountPercent: '33.333' }]);

    expect(await issue(id, 'totals { net } sales { net } proforma { lines { net } }')).toEqual({
      totals: { net: '9980.05' },
      sales: [{ net: '9980.05' }],
      proforma: { lines: [{ net: '9980.05' }] },
    });
  });
});

describe('invoice numbers', () => {
  it('have no gap after a discarded draft, failed issues and simultaneous ones', async () => {
    const { owner, system, draft, issue } = await createSeller(desk);
    await owner.run('mutation ($id: ID!) { deleteProforma(id: $id) }', { id: await draft() });
    expect(await owner.fail(ISSUE, { id: await draft([]) })).toMatchObject({ paths: ['proformaId'] });

    const drafts = await Promise.all(Array.from({ length: 12 }, () => draft()));
    const failAfterNumbering = (id) =>
      system.transaction(async (tx) => {
        await issueInvoice(tx, id);
        throw new Error('interrupted');
      });
    await expect(failAfterNumbering(drafts[0])).rejects.toThrow('interrupted');
    const outcomes = await Promise.allSettled(
      drafts.map((id, index) => (index % 4 ? issue(id) : failAfterNumbering(id))),
    );

    expect(outcomes.flatMap(({ value }) => value?.number ?? []).sort()).toEqual(
      Array.from({ length: 9 }, (_, index) => `INV-00000${index + 1}`),
    );
  });

  it('are used once for a proforma that is issued twice at once', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    const id = await draft();
    const [first, second] = await Promise.all([issue(id), issue(id)]);

    expect(second).toEqual(first);
    expect(await owner.run('{ invoices { totalCount } ledgerEntries { totalCount } }')).toEqual({
      invoices: { totalCount: 1 },
      ledgerEntries: { totalCount: 1 },
    });
  });

  it('start at 1 after the sample data, which leaves the seller blank', async () => {
    const { owner, loadSampleData, draft, issue } = await createSeller(desk, { settings: {} });
    await loadSampleData();
    const sample = await owner.run(
      '{ billingSettings { legalName } invoices(sort: { field: NUMBER }) { nodes { number } } }',
    );
    await owner.run(UPDATE_SETTINGS, { input: SELLER });

    expect(sample.billingSettings.legalName).toBeNull();
    const series = sample.invoices.nodes.map(({ number }) => number.replace(/-\d+$/, ''));
    expect(new Set(series)).toEqual(new Set(['SAMPLE', 'SAMPLE-CN']));
    const { startBillingRun: run } = await owner.run(
      'mutation { startBillingRun(input: { mode: INVOICES }) { id } }',
    );
    await desk.runJobs();
    expect(
      (await owner.run(`{ billingRun(id: "${run.id}") { billedCount } }`)).billingRun.billedCount,
    ).toBeGreaterThan(0);
    expect(await issue(await draft())).toMatchObject({ number: 'INV-000001' });
  });
});

describe('issuing', () => {
  it("names the seller's missing details", async () => {
    const { owner, draft } = await createSeller(desk, { settings: {} });
    expect(await owner.fail(ISSUE, { id: await draft() })).toMatchObject({
      code: 'BAD_REQUEST',
      message:
        'Add your legal name, address and VAT number to the billing settings before issuing an invoice.',
      paths: ['seller.legalName', 'seller.address', 'seller.vatNumber'],
    });
  });

  it('needs no VAT number from a seller outside the scope of VAT', async () => {
    const { draft, issue } = await createSeller(desk, { settings: { ...SELLER, vatNumber: null } });
    const id = await draft([{ vatRate: '0', vatCategory: 'OUT_OF_SCOPE' }]);
    expect(await issue(id)).toMatchObject({ number: 'INV-000001' });
  });

  it("needs the customer's VAT number for a reverse charge", async () => {
    const { owner, customer, draft, issue } = await createSeller(desk);
    const id = await draft([{ vatRate: '0', vatCategory: 'REVERSE_CHARGE' }]);
    expect(await owner.fail(ISSUE, { id })).toMatchObject({ paths: ['buyer.vatNumber'] });

    await owner.update('Customer', customer.id, { vatNumber: 'NL000099998B57' });
    expect(await issue(id, 'buyer { vatNumber }')).toEqual({ buyer: { vatNumber: 'NL000099998B57' } });
  });

  it("dates the invoice in the organisation's time zone", async () => {
    const settings = { ...SELLER, defaultDelayInDays: 14 };
    const { draft, issue } = await createSeller(desk, { settings, timeZone: 'Europe/Brussels' });
    const id = await draft();
    desk.clock.set('2031-12-31T23:30:00Z');

    expect(await issue(id, 'issuedOn dueOn')).toEqual({ issuedOn: '2032-01-01', dueOn: '2032-01-15' });
  });

  it('includes every line that was accepted while it ran', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    const proformaId = await draft();
    const input = { proformaId, description: 'Late', quantity: '1', unitPrice: '1' };
    const add = () =>
      owner.create('ProformaLine', input).then(
        () => 1,
        () => 0,
      );
    const [a, b, invoice, c, d] = await Promise.all([
      add(),
      add(),
      issue(proformaId, 'sales { id }'),
      add(),
      add(),
    ]);

    expect(invoice.sales).toHaveLength(1 + a + b + c + d);
  });
});

describe('an issued invoice', () => {
  it('keeps both parties as they were', async () => {
    const { owner, customer, draft, issue } = await createSeller(desk);
    const { id } = await issue(await draft());
    await owner.run(UPDATE_SETTINGS, { input: { legalName: 'Renamed', address: null } });
    await owner.update('Customer', customer.id, { name: 'Acme Group', address: null });

    const party = '{ name address { city } }';
    const query = `query ($id: ID!) { invoice(id: $id) { seller ${party} buyer ${party} customer { name } } }`;
    expect((await owner.run(query, { id })).invoice).toEqual({
      seller: { name: 'Test Company BV', address: { city: 'Brussels' } },
      buyer: { name: 'Acme', address: { city: 'Brussels' } },
      customer: { name: 'Acme Group' },
    });
  });

  it('freezes its proforma', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    const id = await draft();
    const [line] = (await issue(id, 'proforma { lines { id } }')).proforma.lines;

    const errors = [
      await owner.failToUpdate('Proforma', id, { note: 'Late' }),
      await owner.fail('mutation ($id: ID!) { deleteProforma(id: $id) }', { id }),
      await owner.failToCreate('ProformaLine', {
        proformaId: id,
        description: 'Late',
        quantity: '1',
        unitPrice: '1',
      }),
      await owner.failToUpdate('ProformaLine', line.id, { quantity: '2' }),
      await owner.fail('mutation ($id: ID!) { deleteProformaLine(id: $id) }', line),
    ];
    const refusal = {
      code: 'CONFLICT',
      message: 'This proforma was issued as INV-000001, and can no longer change.',
    };
    expect(errors).toMatchObject(Array(5).fill(refusal));
  });

  it.each(['invoices', 'sales', 'ledger_entries'])('is protected by the database in %s', async (table) => {
    const { draft, issue } = await createSeller(desk);
    await issue(await draft());
    const { pool } = desk.services.database;

    await expect(pool.query(`update billing.${table} set created_at = now()`)).rejects.toThrow('append-only');
    await expect(pool.query(`delete from billing.${table}`)).rejects.toThrow('append-only');
  });

  it('is found by number, customer and date', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    desk.clock.set('2031-03-01T12:00:00Z');
    await issue(await draft());
    desk.clock.set('2031-04-01T12:00:00Z');
    await issue(await draft());
    const query = 'query ($filter: InvoiceFilter) { invoices(filter: $filter) { nodes { number } } }';
    const find = async (filter) =>
      (await owner.run(query, { filter })).invoices.nodes.map(({ number }) => number);

    expect(await find({ q: 'acme 000002' })).toEqual(['INV-000002']);
    expect(await find({ issuedUntil: '2031-03-01' })).toEqual(['INV-000001']);
    expect(await find({ issuedFrom: '2031-04-01' })).toEqual(['INV-000002']);
  });

  it.each(['GROSS', 'ISSUED_ON'])('is reached by paging in %s order', async (field) => {
    const { owner, draft, issue } = await createSeller(desk);
    for (const unitPrice of ['9.5', '10']) await issue(await draft([{ unitPrice }]));
    const query = `query ($after: String) {
      invoices(sort: { field: ${field} }, first: 1, after: $after) { nodes { number } pageInfo { endCursor } }
    }`;
    const after = (await owner.run(query)).invoices.pageInfo.endCursor;

    expect((await owner.run(query, { after })).invoices.nodes).toEqual([{ number: 'INV-000002' }]);
  });
});
