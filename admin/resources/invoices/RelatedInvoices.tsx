import { ListLink } from '../../components/ListLink.tsx';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { InvoiceColumns } from './InvoiceColumns.tsx';
import { FIGURES } from './figures.ts';

export function RelatedInvoices({ filter }: { filter: object }) {
  return (
    <RelatedList
      resource="invoices"
      perPage={5}
      filter={filter}
      actions={<ListLink resource="invoices" filter={filter} label="common.viewAll" />}
    >
      <Column source="number" sx={FIGURES} />
      <InvoiceColumns />
    </RelatedList>
  );
}
