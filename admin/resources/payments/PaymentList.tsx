import { DateInput, NullableBooleanInput } from 'react-admin';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { AmountField, DayField, RemainderField } from '../invoices/fields.tsx';
import { RecordPaymentButton } from './RecordPaymentButton.tsx';
import { PaymentStatus } from './fields.tsx';

const LATEST_FIRST = { field: 'receivedOn', order: 'DESC' } as const;

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="billingAccountId" reference="billingAccounts" />,
  <NullableBooleanInput source="isUnallocated" />,
  <NullableBooleanInput source="isReversed" />,
  <DateInput source="receivedFrom" />,
  <DateInput source="receivedUntil" />,
];

export default function PaymentList() {
  const actions = (
    <>
      <ListLink resource="refunds" />
      <ListLink resource="ledgerEntries" />
      <RecordPaymentButton variant="contained" shortcut="p" />
    </>
  );
  return (
    <ListPage sort={LATEST_FIRST} filters={filters} actions={actions}>
      <Column source="receivedOn" field={DayField} />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="reference" />
      <Column source="paymentMethod.name" label="resources.payments.fields.paymentMethodId" />
      <Column source="status" field={PaymentStatus} />
      <Column source="unallocatedAmount" align="right" field={RemainderField} />
      <Column source="amount" align="right" field={AmountField} />
    </ListPage>
  );
}
