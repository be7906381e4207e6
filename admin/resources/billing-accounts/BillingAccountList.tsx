import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function BillingAccountList() {
  return (
    <ListPage filters={[<PickInput source="customerId" reference="customers" />]}>
      <Column source="name" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="currency" />
    </ListPage>
  );
}
