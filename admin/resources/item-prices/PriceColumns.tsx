import type { ItemPriceRecordFragment as Price } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { Column } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { UnitPrice } from '../items/fields.tsx';
import { PriceActions, type PriceFilter } from './PriceActions.tsx';

/** Leaves out the item or the list that every row shares. */
export function PriceColumns({ itemId, priceListId }: PriceFilter) {
  const canWrite = useCan('billing:write');
  return (
    <>
      {!priceListId && (
        <Column source="priceList">
          <LinkField source="priceList" resource="priceLists" />
        </Column>
      )}
      {!itemId && (
        <Column source="item">
          <LinkField source="item" resource="items" />
        </Column>
      )}
      {!itemId && (
        <Column<Price>
          source="ownPrice"
          align="right"
          render={({ item }) => (
            <UnitPrice price={item.sellingPrice} currency={item.currency} per={item.baseQuantity} />
          )}
        />
      )}
      <Column<Price>
        source="sellingPrice"
        align="right"
        render={({ sellingPrice, priceList, item }) => (
          <UnitPrice price={sellingPrice} currency={priceList.currency} per={item.baseQuantity} />
        )}
      />
      {canWrite && <Column source="actions" align="right" field={PriceActions} />}
    </>
  );
}
