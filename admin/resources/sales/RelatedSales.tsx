import { ListLink } from '../../components/ListLink.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { BRIEF_SALE_COLUMNS } from './SaleColumns.tsx';

export function RelatedSales({ filter }: { filter: object }) {
  return (
    <RelatedList
      resource="sales"
      filter={filter}
      actions={<ListLink resource="sales" filter={filter} label="common.viewAll" />}
    >
      {BRIEF_SALE_COLUMNS}
    </RelatedList>
  );
}
