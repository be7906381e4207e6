import { DateInput, NullableBooleanInput } from 'react-admin';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { InvoiceColumns } from './InvoiceColumns.tsx';
import { FIGURES } from './figures.ts';

const filters = [
  <EnumInput source="status" type="InvoiceStatus" alwaysOn />,
  <EnumInput source="kind" type="InvoiceKind" alwaysOn />,
  <NullableBooleanInput source="isUnpaid" />,
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="billingAccountId" reference="billingAccounts" />,
  <DateInput source="issuedFrom" />,
  <DateInput source="issuedUntil" />,
];

export default function InvoiceList() {
  return (
    <ListPage filters={filters} actions={<ListLink resource="sales" />}>
      <Column source="number" sx={FIGURES} />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="reference" />
      <InvoiceColumns />
    </ListPage>
  );
}
