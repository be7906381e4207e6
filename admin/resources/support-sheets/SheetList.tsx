import { Excerpt } from '../../components/Excerpt.tsx';
import { LinkField, MomentField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function SheetList() {
  return (
    <ListPage filters={[<PickInput source="customerId" reference="customers" />]}>
      <Column source="title" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="content">
        <Excerpt source="content.text" />
      </Column>
      <Column source="updatedAt">
        <MomentField source="updatedAt" />
      </Column>
    </ListPage>
  );
}
