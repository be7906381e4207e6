import { TextInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { PaymentAttemptRecordFragment as Attempt } from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, LinkField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { AmountField, Aside, DayField } from '../invoices/fields.tsx';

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

const TONES = { PENDING: 'info', PAID: 'success', FAILED: 'error', RETURNED: 'error' } as const;

function Outcome({ status, reason, mayRetry, notifiedAt }: Attempt) {
  const translate = useTranslate();
  return (
    <>
      <EnumField source="status" type="PaymentAttemptStatus" tones={TONES} />
      {reason && <Aside>{reason}</Aside>}
      {reason && mayRetry && <Aside>{translate('resources.paymentAttempts.willRetry')}</Aside>}
      {status === 'PENDING' && !notifiedAt && (
        <Aside>{translate('resources.paymentAttempts.notNotified')}</Aside>
      )}
    </>
  );
}

function Buttons({ id, status, reason, mayRetry }: Attempt) {
  const permission = 'billing:write';
  return (
    <>
      {status === 'PENDING' && (
        <ActionButton
          label="resources.paymentAttempts.confirm"
          permission={permission}
          confirm="resources.paymentAttempts.confirmHint"
          act={() => request(CONFIRM, { id })}
        />
      )}
      {(status === 'PENDING' || status === 'PAID') && (
        <FormButton<{ reasonCode?: string }>
          label="resources.paymentAttempts.fail"
          permission={permission}
          submit={({ reasonCode }) => request(FAIL, { id, reasonCode })}
        >
          <TextInput source="reasonCode" helperText="resources.paymentAttempts.codeHint" autoFocus />
        </FormButton>
      )}
      {reason && !mayRetry && (
        <ActionButton
          label="resources.paymentAttempts.retry"
          permission={permission}
          confirm="resources.paymentAttempts.retryHint"
          act={() => request(RETRY, { id })}
        />
      )}
    </>
  );
}

export function AttemptColumns() {
  return (
    <>
      <Column source="invoice">
        <LinkField source="invoice" resource="invoices" />
      </Column>
      <Column source="customer">
        <LinkField source="invoice.customer" resource="customers" />
      </Column>
      <Column source="collectOn" field={DayField} />
      <Column<Attempt> source="status" render={(attempt) => <Outcome {...attempt} />} />
      <Column source="amount" align="right" field={AmountField} />
      <Column<Attempt> align="right" render={(attempt) => <Buttons {...attempt} />} />
    </>
  );
}

export default function AttemptList() {
  return (
    <ListPage
      filters={[<EnumInput source="status" type="PaymentAttemptStatus" alwaysOn />]}
      table={{ rowClick: false }}
    >
      <AttemptColumns />
    </ListPage>
  );
}
