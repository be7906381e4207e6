import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function PriceListList() {
  const links = (
    <>
      <ListLink resource="items" />
      <ListLink resource="itemPrices" label="resources.itemPrices.all" />
    </>
  );
  return (
    <ListPage actions={links}>
      <Column source="name" />
      <Column source="currency" />
    </ListPage>
  );
}
