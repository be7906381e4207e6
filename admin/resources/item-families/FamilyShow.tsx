import { useRecordContext } from 'react-admin';
import type { ItemFamilyRecordFragment as Family } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Panel, ShowPage } from '../../components/ShowPage.tsx';
import { ItemPrice } from '../items/fields.tsx';
import { RelatedSales } from '../sales/RelatedSales.tsx';

function Related() {
  const family = useRecordContext<Family>();
  const filter = { familyId: family?.id };
  return (
    <>
      {family?.description && <Panel>{family.description}</Panel>}
      <RelatedList resource="items" filter={filter} perPage={25}>
        <Column source="name" />
        <Column source="code" />
        <Column source="sellingPrice" align="right" field={ItemPrice} />
      </RelatedList>
      <RelatedSales filter={filter} />
    </>
  );
}

export default function FamilyShow() {
  return (
    <ShowPage>
      <Related />
    </ShowPage>
  );
}
