import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { CurrencyInput } from '../../components/inputs.tsx';

export default function PriceListList() {
  const links = (
    <>
      <ListLink resource="items" />
      <ListLink resource="itemPrices" label="resources.itemPrices.all" />
    </>
  );
  return (
    <ListPage filters={[<CurrencyInput source="currency" />]} actions={links}>
      <Column source="name" />
      <Column source="currency" />
    </ListPage>
  );
}
