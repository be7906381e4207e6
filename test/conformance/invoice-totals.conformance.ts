import { describe, expect, it } from 'vitest';
import { createSeller } from '../harness/billing.ts';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines } from './files.ts';

const desk = useDesk();

/** The category codes of EN 16931. */
const CATEGORIES = {
  S: 'STANDARD',
  Z: 'ZERO',
  E: 'EXEMPT',
  AE: 'REVERSE_CHARGE',
  K: 'INTRA_COMMUNITY',
  G: 'EXPORT',
  O: 'OUT_OF_SCOPE',
};
const TOTALS = 'totals { net vat gross vatBreakdown { vatCategory vatRate net vat } }';

const withOurCategory = (values) => ({ ...values, vatCategory: CATEGORIES[values.vatCategory] });

describe('the totals of example invoices', () => {
  it.each(readJsonLines('invoice/totals.jsonl'))('$file', async ({ currency, lines, expected }) => {
    const { owner, customer, draft, issue } = await createSeller(desk, { currency });
    await owner.update('Customer', customer.id, { vatNumber: 'NL000099998B57' });
    const id = await draft(
      lines.map(({ discount, ...line }) => withOurCategory({ ...line, discountAmount: discount })),
    );
    const { sales, totals, proforma } = await issue(id, `sales { net } ${TOTALS} proforma { ${TOTALS} }`);

    const { lineNet, vatBreakdown, ...sums } = expected;
    expect(sales.map(({ net }) => net)).toEqual(lineNet);
    expect(totals).toMatchObject(sums);
    expect(new Set(totals.vatBreakdown)).toEqual(new Set(vatBreakdown.map(withOurCategory)));
    expect(proforma.totals).toEqual(totals);
  });
});
