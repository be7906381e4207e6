import { DateInput, TextInput, required, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  AmendTwikeyTransactionInput,
  TwikeyInvoiceAction,
  TwikeyTransactionAction,
} from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { DecimalInput, EnumInput } from '../../components/inputs.tsx';
import { Buttons, Hint, filled } from './parts.tsx';

const AMEND = graphql(`
  mutation AmendTwikeyTransaction($paymentAttemptId: ID!, $input: AmendTwikeyTransactionInput!) {
    amendTwikeyTransaction(paymentAttemptId: $paymentAttemptId, input: $input) {
      id
    }
  }
`);
const ACT_ON_DEBIT = graphql(`
  mutation ActOnTwikeyTransaction($paymentAttemptId: ID!, $action: TwikeyTransactionAction!) {
    actOnTwikeyTransaction(paymentAttemptId: $paymentAttemptId, action: $action) {
      id
    }
  }
`);
const ACT_ON_INVOICE = graphql(`
  mutation ActOnTwikeyInvoice($paymentAttemptId: ID!, $action: TwikeyInvoiceAction!) {
    actOnTwikeyInvoice(paymentAttemptId: $paymentAttemptId, action: $action) {
      id
    }
  }
`);
const UPDATE_INVOICE = graphql(`
  mutation UpdateTwikeyInvoice($paymentAttemptId: ID!, $input: UpdateTwikeyInvoiceInput!) {
    updateTwikeyInvoice(paymentAttemptId: $paymentAttemptId, input: $input) {
      state
    }
  }
`);

interface ShownAttempt {
  id: string;
  provider: string;
  kind: string;
  status: string;
  externalId: string | null;
}

const DEBIT_ACTIONS: Record<string, TwikeyTransactionAction[]> = {
  PENDING: [],
  RETRYING: ['PAID', 'ARCHIVE'],
  FAILED: ['REOFFER', 'BACKUP', 'PAID', 'ARCHIVE'],
  RETURNED: ['REOFFER', 'BACKUP', 'PAID', 'ARCHIVE'],
};

function DebitButtons({ id: paymentAttemptId, status }: ShownAttempt) {
  if (status === 'PENDING') {
    return (
      <FormButton<AmendTwikeyTransactionInput>
        label="twikey.amend"
        success="twikey.sent"
        submit={(values) => request(AMEND, { paymentAttemptId, input: filled(values) })}
      >
        <Hint text="twikey.amendDebitHint" />
        <DecimalInput source="amount" label="twikey.fields.amount" />
        <DateInput source="collectOn" label="twikey.fields.collectOn" />
        <TextInput source="message" label="twikey.fields.message" />
      </FormButton>
    );
  }
  return DEBIT_ACTIONS[status]?.map((action) => (
    <ActionButton
      key={action}
      label={`enums.TwikeyTransactionAction.${action}`}
      confirm={`twikey.debitHints.${action}`}
      success="twikey.sent"
      act={() => request(ACT_ON_DEBIT, { paymentAttemptId, action })}
    />
  ));
}

function InvoiceButtons({ id: paymentAttemptId }: ShownAttempt) {
  return (
    <>
      <FormButton<{ action: TwikeyInvoiceAction }>
        label="twikey.actOnInvoice"
        submitLabel="twikey.send"
        success="twikey.sent"
        defaultValues={{ action: 'REMINDER' }}
        submit={({ action }) => request(ACT_ON_INVOICE, { paymentAttemptId, action })}
      >
        <EnumInput
          source="action"
          type="TwikeyInvoiceAction"
          label="twikey.fields.action"
          validate={required()}
        />
      </FormButton>
      <FormButton<{ dueOn: string }>
        label="twikey.postpone"
        success="twikey.sent"
        submit={(input) => request(UPDATE_INVOICE, { paymentAttemptId, input })}
      >
        <DateInput source="dueOn" label="twikey.fields.dueOn" validate={required()} />
      </FormButton>
    </>
  );
}

export default function TwikeyAttempt() {
  const attempt = useRecordContext<ShownAttempt>();
  if (attempt?.provider !== 'TWIKEY' || !attempt.externalId || attempt.kind === 'LINK') return null;

  const isInvoice = attempt.kind === 'HANDED_OVER';
  if (!(isInvoice ? ['PENDING', 'RETRYING'] : Object.keys(DEBIT_ACTIONS)).includes(attempt.status))
    return null;
  return (
    <Panel title="twikey.title">
      <Buttons>{isInvoice ? <InvoiceButtons {...attempt} /> : <DebitButtons {...attempt} />}</Buttons>
    </Panel>
  );
}
