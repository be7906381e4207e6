import { BooleanInput, SelectInput, required, useRecordContext, useRedirect } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { HandOverInvoiceToTwikeyInput } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { useActiveAccounts } from '../provider-accounts/use-active-accounts.ts';
import { Buttons, Hint } from './parts.tsx';

const HAND_OVER = graphql(`
  mutation HandOverInvoiceToTwikey($input: HandOverInvoiceToTwikeyInput!) {
    handOverInvoiceToTwikey(input: $input) {
      id
    }
  }
`);

export default function HandOver() {
  const redirect = useRedirect();
  const invoice = useRecordContext<{ id: string; currency: string; openAmount: string }>();
  const accounts = useActiveAccounts().filter(({ provider }) => provider === 'TWIKEY');
  if (invoice?.currency !== 'EUR' || !(Number(invoice.openAmount) > 0) || accounts.length === 0) return null;

  const invoiceId = invoice.id;
  async function submit(values: HandOverInvoiceToTwikeyInput, idempotencyKey: string) {
    const { handOverInvoiceToTwikey } = await request(HAND_OVER, {
      input: { ...values, invoiceId, idempotencyKey },
    });
    redirect('show', 'paymentAttempts', handOverInvoiceToTwikey.id);
  }

  return (
    <Panel title="twikey.title">
      <Buttons>
        <FormButton
          label="twikey.handOver"
          submitLabel="twikey.send"
          defaultValues={{ providerAccountId: accounts[0]?.id }}
          submit={submit}
        >
          <Hint text="twikey.handOverHint" />
          <SelectInput
            source="providerAccountId"
            label="twikey.fields.account"
            choices={accounts}
            translateChoice={false}
            validate={required()}
          />
          <BooleanInput source="sendUbl" label="twikey.fields.sendUbl" helperText={false} />
          <BooleanInput source="isManual" label="twikey.fields.isManual" helperText={false} />
        </FormButton>
      </Buttons>
    </Panel>
  );
}
