import { RelatedList } from '../../components/RelatedList.tsx';
import { AddPriceButton, type PriceFilter } from './PriceActions.tsx';
import { PriceColumns } from './PriceColumns.tsx';

export function RelatedPrices({ filter }: { filter: PriceFilter }) {
  return (
    <RelatedList resource="itemPrices" filter={filter} perPage={25} actions={<AddPriceButton {...filter} />}>
      <PriceColumns {...filter} />
    </RelatedList>
  );
}
