import { NullableBooleanInput } from 'react-admin';
import { LinkField, MomentField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { TotalField } from '../invoices/TotalField.tsx';
import { ProformaStatus } from './ProformaStatus.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <NullableBooleanInput source="isIssued" />,
];

export default function ProformaList() {
  return (
    <ListPage filters={filters}>
      <Column source="billingAccount.name" label="resources.proformas.fields.billingAccount" />
      <Column source="reference" />
      <Column source="status" field={ProformaStatus} />
      <Column source="invoice">
        <LinkField source="invoice" resource="invoices" />
      </Column>
      <Column source="updatedAt" field={MomentField} />
      <Column source="gross" align="right" field={TotalField} />
    </ListPage>
  );
}
