import { ListPage } from '../../components/ListPage.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { AddPriceButton } from './PriceActions.tsx';
import { PriceColumns } from './PriceColumns.tsx';

const filters = [
  <PickInput source="priceListId" reference="priceLists" />,
  <PickInput source="itemId" reference="items" />,
];

export default function PriceTable() {
  return (
    <ListPage filters={filters} actions={<AddPriceButton />}>
      <PriceColumns />
    </ListPage>
  );
}
