import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { AccountColumns } from './AccountColumns.tsx';

export default function BillingAccountList() {
  return (
    <ListPage
      filters={[
        <PickInput source="customerId" reference="customers" />,
        <PickInput source="priceListId" reference="priceLists" />,
      ]}
      actions={<ListLink resource="bankDetailsChanges" />}
    >
      <Column source="name" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <AccountColumns />
    </ListPage>
  );
}
