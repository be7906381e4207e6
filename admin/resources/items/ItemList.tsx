import { NullableBooleanInput } from 'react-admin';
import type { ItemRecordFragment as Item } from '../../api/generated/graphql.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { ItemPrice, RetiredBadge } from './fields.tsx';

const filters = [
  <PickInput source="familyId" reference="itemFamilies" />,
  <PickInput source="vatRateId" reference="vatRates" />,
  <NullableBooleanInput source="isActive" />,
];

export default function ItemList() {
  const links = (
    <>
      <ListLink resource="itemFamilies" />
      <ListLink resource="priceLists" />
      <ListLink resource="vatRates" />
    </>
  );
  return (
    <ListPage filters={filters} actions={links}>
      <Column<Item>
        source="name"
        render={({ name }) => (
          <>
            {name} <RetiredBadge />
          </>
        )}
      />
      <Column source="code" />
      <Column source="barCode" />
      <Column source="family">
        <LinkField source="family" resource="itemFamilies" />
      </Column>
      <Column source="vatRate.name" label="resources.items.fields.vatRate" />
      <Column source="sellingPrice" align="right" field={ItemPrice} />
    </ListPage>
  );
}
