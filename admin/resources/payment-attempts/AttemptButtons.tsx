import { TextInput, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { PaymentAttemptRecordFragment as Attempt } from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';

const CONFIRM = graphql(`
  mutation ConfirmPaymentAttempt($id: ID!) {
    confirmPaymentAttempt(id: $id) {
      id
    }
  }
`);
const FAIL = graphql(`
  mutation FailPaymentAttempt($id: ID!, $reasonCode: String) {
    failPaymentAttempt(id: $id, reasonCode: $reasonCode) {
      id
    }
  }
`);
const RETRY = graphql(`
  mutation RetryPaymentAttempt($id: ID!) {
    retryPaymentAttempt(id: $id) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelPaymentAttempt($id: ID!) {
    cancelPaymentAttempt(id: $id) {
      id
    }
  }
`);

const TEXTS = 'resources.paymentAttempts';
const permission = 'billing:write';
const asking = (name: string) => ({ permission, label: `${TEXTS}.${name}`, confirm: `${TEXTS}.${name}Hint` });

export function AttemptButtons() {
  const { id, status, canRetry, invoice, providerAccount } = useRecordContext<Attempt>() as Attempt;
  const isOut = ['UNKNOWN', 'PENDING', 'RETRYING'].includes(status);

  return (
    <>
      {(status === 'QUEUED' || (isOut && providerAccount && status !== 'UNKNOWN')) && (
        <ActionButton {...asking('cancel')} color="error" act={() => request(CANCEL, { id })} />
      )}
      {(isOut || status === 'PAID') && (
        <FormButton<{ reasonCode?: string }>
          label={`${TEXTS}.fail`}
          permission={permission}
          submit={({ reasonCode }) => request(FAIL, { id, reasonCode })}
        >
          <TextInput source="reasonCode" helperText={`${TEXTS}.codeHint`} autoFocus />
        </FormButton>
      )}
      {isOut && <ActionButton {...asking('confirm')} act={() => request(CONFIRM, { id })} />}
      {['FAILED', 'RETURNED', 'CANCELLED'].includes(status) && invoice && !canRetry && (
        <ActionButton {...asking('retry')} variant="contained" act={() => request(RETRY, { id })} />
      )}
    </>
  );
}
