import { useRecordContext } from 'react-admin';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { LinkField, MomentField } from '../../components/fields.tsx';
import { AmountField } from '../invoices/fields.tsx';
import { RelatedPrices } from '../item-prices/RelatedPrices.tsx';
import { RelatedSales } from '../sales/RelatedSales.tsx';
import { ItemPrice, RetiredBadge } from './fields.tsx';

function Related() {
  const itemId = String(useRecordContext()?.id);
  return (
    <>
      <RelatedPrices filter={{ itemId }} />
      <RelatedSales filter={{ itemId }} />
    </>
  );
}

export default function ItemShow() {
  const summary = (
    <Panel>
      <Details>
        <Detail source="sellingPrice">
          <ItemPrice />
        </Detail>
        <Detail source="buyingPrice">
          <AmountField source="buyingPrice" />
        </Detail>
        <Detail source="vatRate.name" label="resources.items.fields.vatRate" />
        <Detail source="family">
          <LinkField source="family" resource="itemFamilies" />
        </Detail>
        <Detail source="code" />
        <Detail source="barCode" />
        <Detail source="updatedAt">
          <MomentField source="updatedAt" />
        </Detail>
      </Details>
    </Panel>
  );
  return (
    <ShowPage badges={<RetiredBadge />} aside={summary}>
      <Related />
    </ShowPage>
  );
}
