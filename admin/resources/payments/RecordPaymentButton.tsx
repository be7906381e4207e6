import type { ButtonProps } from '@mui/material';
import type { FocusEvent } from 'react';
import { DateInput, required, ResourceContextProvider, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreatePaymentInput, InvoiceRowFragment as Invoice } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { useSession } from '../../api/session.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { DecimalInput, Row } from '../../components/inputs.tsx';
import { renamingFields } from '../../components/use-action.ts';
import { AccountInput } from '../billing-accounts/AccountInput.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { todayIn } from '../reports/ranges.ts';
import PaymentInputs from './PaymentInputs.tsx';
import { ShareInputs, type PaymentForm } from './ShareInputs.tsx';

const CREATE = graphql(`
  mutation CreatePayment($input: CreatePaymentInput!) {
    createPayment(input: $input) {
      id
    }
  }
`);

/** What the page already knows. The dialog asks for the rest. */
interface Props extends Pick<ButtonProps, 'variant'> {
  customerId?: string;
  billingAccountId?: string;
  invoice?: Pick<Invoice, 'id' | 'openAmount' | 'currency'>;
  shortcut?: string;
}

function record({ allocation, shares = {}, ...values }: PaymentForm, idempotencyKey: string) {
  const chosen = Object.entries(allocation === 'chosen' ? shares : {}).filter(([, amount]) => amount?.trim());
  const isExplicit = allocation === 'chosen' || allocation === 'none';
  const allocations = isExplicit ? chosen.map(([invoiceId, amount]) => ({ invoiceId, amount })) : undefined;
  const inputs = chosen.flatMap(([id], index) =>
    ['amount', 'invoiceId'].map((field) => [`allocations.${index}.${field}`, `shares.${id}`] as const),
  );
  const input = toInput<CreatePaymentInput>('CreatePaymentInput', { ...values, allocations, idempotencyKey });
  return request(CREATE, { input }).catch(renamingFields(Object.fromEntries(inputs)));
}

export function RecordPaymentButton({ customerId, billingAccountId, invoice, ...button }: Props) {
  const translate = useTranslate();
  const receivedOn = todayIn(useSession().organization.timeZone);
  const known = invoice
    ? { invoiceId: invoice.id, amount: invoice.openAmount }
    : { billingAccountId, allocation: 'oldest' };

  return (
    <ResourceContextProvider value="payments">
      <FormButton<PaymentForm>
        label="resources.payments.record"
        submitLabel="resources.payments.record"
        success="resources.payments.wasRecorded"
        permission="billing:write"
        defaultValues={{ ...known, receivedOn }}
        submit={record}
        {...button}
      >
        {!invoice && !billingAccountId && <AccountInput customerId={customerId} autoFocus={!customerId} />}
        <Row>
          <DecimalInput
            source="amount"
            autoFocus={Boolean(invoice ?? billingAccountId ?? customerId)}
            onFocus={(event: FocusEvent<HTMLInputElement>) => event.target.select()}
            validate={required()}
            helperText={
              invoice &&
              translate('resources.payments.amountHint', {
                open: formatAmount(invoice.openAmount, invoice.currency),
              })
            }
          />
          <DateInput source="receivedOn" validate={required()} />
        </Row>
        <PaymentInputs />
        {!invoice && <ShareInputs />}
      </FormButton>
    </ResourceContextProvider>
  );
}
