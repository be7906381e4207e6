import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { MandateColumns } from './MandateColumns.tsx';
import { RequestMandateButton } from './RequestMandateButton.tsx';

const FILTERS = [
  <EnumInput source="status" type="MandateStatus" alwaysOn />,
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="providerAccountId" reference="providerAccounts" />,
];

export default function MandateList() {
  return (
    <ListPage filters={FILTERS} actions={<RequestMandateButton />}>
      <Column source="billingAccount">
        <LinkField source="billingAccount" resource="billingAccounts" />
      </Column>
      <MandateColumns />
    </ListPage>
  );
}
