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

export function SaleColumns({ isBrief }: { isBrief?: boolean }) {
  return (
    <>
      <Column source="invoice" sx={FIGURES}>
        <LinkField source="invoice" resource="invoices" />
        <Aside>
          <DayField source="invoice.issuedOn" />
        </Aside>
      </Column>
      <Column source="customer">
        <LinkField source="invoice.customer" resource="customers" />
      </Column>
      <Column<Sale> source="description" render={(sale) => <LineDescription line={sale} />} />
      {!isBrief && (
        <Column source="type">
          <EnumField source="type" type="SaleType" />
        </Column>
      )}
      <Column<Sale> source="quantity" align="right" render={({ quantity }) => formatDecimal(quantity)} />
      <Column<Sale> source="net" align="right" render={signed('net')} />
      {!isBrief && <Column<Sale> source="vat" align="right" render={signed('vat')} />}
      {!isBrief && <Column<Sale> source="gross" align="right" render={signed('gross')} />}
    </>
  );
}
