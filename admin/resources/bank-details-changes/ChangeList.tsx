import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { ChangeColumns } from './ChangeColumns.tsx';

export default function ChangeList() {
  return (
    <ListPage>
      <Column source="billingAccount">
        <LinkField source="paymentPlan.billingAccount" resource="billingAccounts" />
      </Column>
      <ChangeColumns />
    </ListPage>
  );
}
