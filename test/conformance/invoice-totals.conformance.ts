import { describe, expect, it } from 'vitest';
import { createSeller } from '../harness/billing.ts';
import { useDesk } from '../harness/desk.ts';
import { readInvoiceExamples } from './files.ts';

const desk = useDesk();

const TOTALS = 'totals { net vat gross vatBreakdown { vatCategory vatRate net vat } }';

describe('the totals of example invoices', () => {
  it.each(readInvoiceExamples())('$file', async ({ currency, lines, expected }) => {
    const { owner, customer, draft, issue } = await createSeller(desk, { currency });
    await owner.update('Customer', customer.id, { vatNumber: 'NL000099998B57' });
    const id = await draft(lines);
    const { sales, totals, proforma } = await issue(id, `sales { net } ${TOTALS} proforma { ${TOTALS} }`);

    const { lineNet, vatBreakdown, ...sums } = expected;
    expect(sales.map(({ net }) => net)).toEqual(lineNet);
    expect(totals).toMatchObject(sums);
    expect(new Set(totals.vatBreakdown)).toEqual(new Set(vatBreakdown));
    expect(proforma.totals).toEqual(totals);
  });
});
