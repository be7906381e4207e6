import { Alert, Typography } from '@mui/material';
import { TextInput, required, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { PaymentRecordFragment as Payment } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { RelatedAllocations } from '../allocations/RelatedAllocations.tsx';
import { AllocateButton } from '../allocations/buttons.tsx';
import { AmountField } from '../invoices/fields.tsx';
import { PaymentRefunds } from '../refunds/PaymentRefunds.tsx';
import { PaymentStatus } from './fields.tsx';

const REVERSE = graphql(`
  mutation ReversePayment($id: ID!, $reason: String) {
    reversePayment(id: $id, reason: $reason) {
      id
    }
  }
`);

function ReverseButton() {
  const translate = useTranslate();
  const payment = useRecordContext<Payment>();
  if (!payment || payment.reversedOn) return null;
  return (
    <FormButton<{ reason?: string }>
      label="resources.payments.reverse"
      submitLabel="resources.payments.reverse"
      success="resources.payments.wasReversed"
      permission="billing:write"
      color="error"
      submit={({ reason }) => request(REVERSE, { id: payment.id, reason })}
    >
      <Typography variant="body2" sx={{ mb: 2 }}>
        {translate('resources.payments.reverseWarning')}
      </Typography>
      <TextInput source="reason" autoFocus validate={required()} />
    </FormButton>
  );
}

function Allocations() {
  const translate = useTranslate();
  const payment = useRecordContext<Payment>();
  if (!payment) return null;
  const { id: paymentId, reversedOn, reversalReason, billingAccount } = payment;
  return (
    <>
      {reversedOn && (
        <Alert severity="warning">
          {translate('resources.payments.reversedOn', { date: formatDate(reversedOn) })} {reversalReason}
        </Alert>
      )}
      <RelatedAllocations
        title="resources.payments.paid"
        filter={{ paymentId }}
        actions={
          Number(payment.unallocatedAmount) > 0 && (
            <AllocateButton billingAccountId={billingAccount.id} source={{ paymentId }} />
          )
        }
      />
    </>
  );
}

export default function PaymentShow() {
  const summary = (
    <Panel>
      <Details>
        <Detail source="customer">
          <LinkField source="customer" resource="customers" />
        </Detail>
        <Detail source="billingAccount">
          <LinkField source="billingAccount" resource="billingAccounts" />
        </Detail>
        <Detail source="amount">
          <AmountField source="amount" />
        </Detail>
        <Detail source="unallocatedAmount">
          <AmountField source="unallocatedAmount" />
        </Detail>
        <Detail source="paymentMethod.name" label="resources.payments.fields.paymentMethodId" />
        <Detail source="reference" />
        <Detail source="note" />
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
      </Details>
    </Panel>
  );
  return (
    <ShowPage badges={<PaymentStatus />} actions={<ReverseButton />} aside={summary}>
      <Allocations />
      <PaymentRefunds />
    </ShowPage>
  );
}
