import type { SaleRecordFragment as Sale } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { EnumField, LinkField } from '../../components/fields.tsx';
import { formatDecimal } from '../../components/format.ts';
import { Amount, Aside, DayField } from '../invoices/fields.tsx';
import { FIGURES, signedFor } from '../invoices/figures.ts';
import { LineDescription } from '../invoices/line.tsx';

/** A line of a credit note counts against the sales. */
const signed = (part: 'net' | 'vat' | 'gross') => (sale: Sale) => (
  <Amount value={signedFor(sale.invoice.kind, sale[part])} currency={sale.invoice.currency} />
);

/** An array, because a table counts its children to know how wide an expanded row is. */
export const SALE_COLUMNS = [
  <Column key="invoice" source="invoice" sx={FIGURES}>
    <LinkField source="invoice" resource="invoices" />
    <Aside>
      <DayField source="invoice.issuedOn" />
    </Aside>
  </Column>,
  <Column key="customer" source="customer">
    <LinkField source="invoice.customer" resource="customers" />
  </Column>,
  <Column<Sale> key="description" source="description" render={(sale) => <LineDescription line={sale} />} />,
  <Column key="type" source="type" sx={{ whiteSpace: 'nowrap' }}>
    <EnumField source="type" type="SaleType" />
  </Column>,
  <Column<Sale>
    key="quantity"
    source="quantity"
    align="right"
    render={({ quantity, invoice }) => formatDecimal(signedFor(invoice.kind, quantity))}
  />,
  ...(['net', 'vat', 'gross'] as const).map((part) => (
    <Column<Sale> key={part} source={part} align="right" render={signed(part)} />
  )),
];

export const BRIEF_SALE_COLUMNS = SALE_COLUMNS.filter(
  ({ key }) => !['type', 'vat', 'gross'].includes(key ?? ''),
);
