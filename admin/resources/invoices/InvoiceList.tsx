import { DateInput } from 'react-admin';
import type { InvoiceRowFragment as Invoice } from '../../api/generated/graphql.ts';
import { LinkField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { TotalField } from './TotalField.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <DateInput source="issuedFrom" />,
  <DateInput source="issuedUntil" />,
];

export default function InvoiceList() {
  return (
    <ListPage filters={filters}>
      <Column source="number" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="reference" />
      <Column<Invoice> source="issuedOn" render={({ issuedOn }) => formatDate(issuedOn)} />
      <Column<Invoice> source="dueOn" render={({ dueOn }) => formatDate(dueOn)} />
      <Column source="gross" align="right" field={TotalField} />
    </ListPage>
  );
}
