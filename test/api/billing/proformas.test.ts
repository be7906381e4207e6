import { describe, expect, it } from 'vitest';
import { createSeller, SELLER } from '../../harness/billing.ts';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();
const READ = 'query ($id: ID!) { proforma(id: $id) { lines { id net } totals { net vat gross } } }';
const work = { description: 'Work', quantity: '1', unitPrice: '100' };

describe('proformas', () => {
  it('are recalculated after every change to a line', async () => {
    const { owner, draft } = await createSeller(desk);
    const id = await draft([{}, { quantity: '-0.5', unitPrice: '20', vatRate: '6' }]);
    const read = async () => (await owner.run(READ, { id })).proforma;
    const { lines, totals } = await read();
    expect(totals).toEqual({ net: '90.00', vat: '20.40', gross: '110.40' });

    await owner.update('ProformaLine', lines[0].id, {
      quantity: '2',
      discountPercent: '10',
      discountAmount: '5',
    });
    expect((await read()).totals).toEqual({ net: '165.00', vat: '36.15', gross: '201.15' });

    await owner.run('mutation ($id: ID!) { deleteProformaLine(id: $id) }', { id: lines[0].id });
    expect((await read()).totals).toEqual({ net: '-10.00', vat: '-0.60', gross: '-10.60' });
  });

  it("count in their currency's own minor unit", async () => {
    const { owner, customer, draft } = await createSeller(desk);
    const yen = await owner.create('BillingAccount', { customerId: customer.id, currency: 'JPY' });
    const id = await draft([{ unitPrice: '104.5', vatRate: '10' }], yen.id);

    expect((await owner.run(READ, { id })).proforma.totals).toEqual({ net: '105', vat: '11', gross: '116' });
    expect(
      await owner.failToCreate('ProformaLine', { proformaId: id, ...work, discountAmount: '0.5' }),
    ).toMatchObject({
      fields: [{ path: 'discountAmount', message: 'An amount in JPY has no decimals.' }],
    });
  });

  it('are announced when a line changes', async () => {
    const { owner, draft } = await createSeller(desk);
    const proformaId = await draft([]);
    const changes = await owner.subscribe(
      'subscription { recordChanged(entityTypes: ["Proforma"]) { entityId kind } }',
    );
    await owner.create('ProformaLine', { proformaId, ...work });

    expect(await changes.next()).toEqual({ recordChanged: { entityId: proformaId, kind: 'UPDATED' } });
  });

  it('are found by customer, and by whether they are issued', async () => {
    const { owner, draft, issue } = await createSeller(desk);
    const [open, issued] = [await draft(), await draft()];
    await issue(issued);
    const find = async (filter) =>
      (
        await owner.run('query ($filter: ProformaFilter) { proformas(filter: $filter) { nodes { id } } }', {
          filter,
        })
      ).proformas.nodes;

    expect(await find({ q: 'acme', isIssued: false })).toEqual([{ id: open }]);
    expect(await find({ isIssued: true })).toEqual([{ id: issued }]);
    expect(await find({ q: 'other' })).toEqual([]);
  });
});

describe('lines', () => {
  it('complete a VAT rate or category that is given alone', async () => {
    const { owner, draft } = await createSeller(desk, { settings: { ...SELLER, defaultVatRate: '21' } });
    const { id, ...first } = await owner.create(
      'ProformaLine',
      { proformaId: await draft([]), ...work },
      'id vatRate vatCategory',
    );
    const change = async (input) =>
      Object.values(await owner.update('ProformaLine', id, input, 'vatRate vatCategory'));

    expect(first).toEqual({ vatRate: '21', vatCategory: 'STANDARD' });
    expect(await change({ vatCategory: 'EXEMPT' })).toEqual(['0', 'EXEMPT']);
    expect(await change({ vatRate: '0.00' })).toEqual(['0', 'EXEMPT']);
    expect(await change({ vatRate: '6' })).toEqual(['6', 'STANDARD']);
    expect(await change({ vatRate: '0' })).toEqual(['0', 'ZERO']);
    expect(await change({ vatCategory: 'STANDARD' })).toEqual(['21', 'STANDARD']);
  });

  it.each([
    [{ description: null, unitPrice: null }, ['description', 'unitPrice']],
    [{ quantity: '1,5', unitPrice: 0.1 }, ['quantity', 'unitPrice']],
    [{ unitPrice: '0.0000001' }, ['unitPrice']],
    [{ unitPrice: '-1', baseQuantity: '0' }, ['unitPrice', 'baseQuantity']],
    [{ discountPercent: '100.5', discountAmount: '-1' }, ['discountPercent', 'discountAmount']],
    [{ vatCategory: 'REVERSE_CHARGE', vatRate: '21' }, ['vatRate']],
    [{ vatCategory: 'STANDARD', vatRate: '0' }, ['vatRate']],
    [{ quantity: '999999999999', unitPrice: '999999999999' }, ['quantity']],
  ])('refuse %j', async (values, paths) => {
    const { owner, draft } = await createSeller(desk);
    const input = { proformaId: await draft([]), ...work, ...values };
    expect(await owner.failToCreate('ProformaLine', input)).toMatchObject({ code: 'BAD_REQUEST', paths });
  });

  it('lose a discount or a base quantity that is cleared', async () => {
    const { owner, draft } = await createSeller(desk);
    const id = await draft([{ baseQuantity: '2', discountPercent: '10', discountAmount: '5' }]);
    const [line] = (await owner.run(READ, { id })).proforma.lines;
    const cleared = { baseQuantity: null, discountPercent: null, discountAmount: null };

    expect(line.net).toBe('40.00');
    expect(await owner.update('ProformaLine', line.id, cleared, 'net')).toEqual({ net: '100.00' });
  });

  it('keep their values when a change is refused', async () => {
    const { owner, draft } = await createSeller(desk);
    const id = await draft();
    const before = await owner.run(READ, { id });
    await owner.failToUpdate('ProformaLine', before.proforma.lines[0].id, { quantity: '999999999999' });

    expect(await owner.run(READ, { id })).toEqual(before);
  });

  it('stop at 1000 to a proforma', async () => {
    const { owner, system, draft } = await createSeller(desk);
    const proformaId = await draft([]);
    const line = { proformaId, ...work, vatRate: '0', vatCategory: 'ZERO' };
    await system.db.proformaLine.createMany({
      data: Array.from({ length: 999 }, (_, position) => ({ ...line, position })),
    });

    await owner.create('ProformaLine', line);
    expect(await owner.failToCreate('ProformaLine', line)).toMatchObject({ limit: 'proforma lines' });
  });

  it('are added once for an idempotency key', async () => {
    const { owner, draft } = await createSeller(desk);
    const id = await draft([]);
    const add = () => owner.create('ProformaLine', { proformaId: id, ...work, idempotencyKey: 'once' });
    await Promise.all([add(), add()]);

    expect((await owner.run(READ, { id })).proforma.lines).toHaveLength(1);
  });
});
