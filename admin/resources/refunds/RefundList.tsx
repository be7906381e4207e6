import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { RefundColumns } from './RefundColumns.tsx';

export default function RefundList() {
  return (
    <ListPage
      filters={[
        <EnumInput source="status" type="RefundStatus" alwaysOn />,
        <PickInput source="billingAccountId" reference="billingAccounts" />,
      ]}
    >
      <Column source="billingAccount">
        <LinkField source="payment.billingAccount" resource="billingAccounts" />
      </Column>
      <RefundColumns />
    </ListPage>
  );
}
