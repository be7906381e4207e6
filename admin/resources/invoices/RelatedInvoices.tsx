import type { InvoiceRowFragment as Invoice } from '../../api/generated/graphql.ts';
import { formatDate } from '../../components/format.ts';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { TotalField } from './TotalField.tsx';

export function RelatedInvoices({ filter }: { filter: object }) {
  return (
    <RelatedList resource="invoices" filter={filter}>
      <Column source="number" />
      <Column<Invoice> source="issuedOn" render={({ issuedOn }) => formatDate(issuedOn)} />
      <Column<Invoice> source="dueOn" render={({ dueOn }) => formatDate(dueOn)} />
      <Column source="gross" align="right" field={TotalField} />
    </RelatedList>
  );
}
