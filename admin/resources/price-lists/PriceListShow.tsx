import { useFieldValue, useRecordContext } from 'react-admin';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { ShowPage } from '../../components/ShowPage.tsx';
import { Badge, LinkField } from '../../components/fields.tsx';
import { RelatedPrices } from '../item-prices/RelatedPrices.tsx';

function Related() {
  const priceListId = String(useRecordContext()?.id);
  return (
    <>
      <RelatedPrices filter={{ priceListId }} />
      <RelatedList
        resource="billingAccounts"
        title="resources.priceLists.accounts"
        filter={{ priceListId }}
        actions={false}
      >
        <Column source="name" />
        <Column source="customer">
          <LinkField source="customer" resource="customers" />
        </Column>
      </RelatedList>
    </>
  );
}

function Currency() {
  return <Badge label={useFieldValue({ source: 'currency' }) as string} />;
}

export default function PriceListShow() {
  return (
    <ShowPage badges={<Currency />}>
      <Related />
    </ShowPage>
  );
}
