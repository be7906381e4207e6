import { Typography } from '@mui/material';
import { SelectInput, TextInput, required, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateRefundInput, PaymentRecordFragment as Payment } from '../../api/generated/graphql.ts';
import { toInput, type Values } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { DecimalInput } from '../../components/inputs.tsx';
import { useActiveAccounts } from '../provider-accounts/use-active-accounts.ts';
import { RefundColumns } from './RefundColumns.tsx';

const CREATE = graphql(`
  mutation CreateRefund($input: CreateRefundInput!) {
    createRefund(input: $input) {
      id
    }
  }
`);

const TEXTS = 'resources.refunds';
const BY_HAND = 'byHand';

function RefundButton({ paymentId }: { paymentId: string }) {
  const translate = useTranslate();
  const accounts = useActiveAccounts().filter(({ canRefund, isTest }) => canRefund && !isTest);

  function submit({ route, ...values }: Values, idempotencyKey: string) {
    const how = route === BY_HAND ? { isManual: true } : { providerAccountId: route };
    return request(CREATE, {
      input: toInput<CreateRefundInput>('CreateRefundInput', {
        ...values,
        ...how,
        paymentId,
        idempotencyKey,
      }),
    });
  }

  return (
    <FormButton
      label={`${TEXTS}.create`}
      submitLabel={`${TEXTS}.create`}
      permission="billing:write"
      defaultValues={{ route: accounts.length > 0 ? undefined : BY_HAND }}
      submit={submit}
    >
      <Typography variant="body2" sx={{ mb: 2 }}>
        {translate(`${TEXTS}.warning`)}
      </Typography>
      <DecimalInput source="amount" autoFocus helperText={`${TEXTS}.amountHint`} />
      <TextInput source="reason" />
      <SelectInput
        source="route"
        choices={[...accounts, { id: BY_HAND, name: translate(`${TEXTS}.byHand`) }]}
        translateChoice={false}
        validate={required()}
      />
      <TextInput source="iban" helperText={`${TEXTS}.ibanHint`} />
    </FormButton>
  );
}

export function PaymentRefunds() {
  const { id: paymentId, amount, refundedAmount, reversedOn } = useRecordContext<Payment>() as Payment;
  return (
    <RelatedList
      resource="refunds"
      filter={{ paymentId }}
      actions={!reversedOn && refundedAmount !== amount && <RefundButton paymentId={paymentId} />}
    >
      <RefundColumns />
    </RelatedList>
  );
}
