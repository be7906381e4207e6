import type { CustomerRecordFragment as Customer } from '../../api/generated/graphql.ts';
import { MomentField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function CustomerList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="address.city" />
      <Column source="vatNumber" />
      <Column<Customer> source="mailDomains" render={({ mailDomains }) => mailDomains.join(', ')} />
      <Column source="updatedAt" field={MomentField} />
    </ListPage>
  );
}
