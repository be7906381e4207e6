import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function ContactList() {
  return (
    <ListPage filters={[<PickInput source="customerId" reference="customers" />]}>
      <Column source="name" />
      <Column source="email" />
      <Column source="phone" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
    </ListPage>
  );
}
