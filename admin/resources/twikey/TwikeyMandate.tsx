import { Button } from '@mui/material';
import { useRef } from 'react';
import { TextInput, useRecordContext, useTranslate } from 'react-admin';
import { call, download, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { AmendTwikeyMandateInput } from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { Subscriptions } from './Subscriptions.tsx';
import { Buttons, Hint, filled } from './parts.tsx';

const AMEND = graphql(`
  mutation AmendTwikeyMandate($mandateId: ID!, $input: AmendTwikeyMandateInput!) {
    amendTwikeyMandate(id: $mandateId, input: $input) {
      id
    }
  }
`);
const ACCESS = graphql(`
  mutation CreateTwikeyCustomerAccess($mandateId: ID!) {
    createTwikeyCustomerAccess(mandateId: $mandateId) {
      url
    }
  }
`);
const UPDATE_CUSTOMER = graphql(`
  mutation UpdateTwikeyCustomer($input: UpdateTwikeyCustomerInput!) {
    updateTwikeyCustomer(input: $input) {
      id
    }
  }
`);

interface ShownMandate {
  id: string;
  provider: string;
  status: string;
  billingAccount: { id: string };
  providerAccount: { id: string };
}

function UploadButton({ path }: { path: string }) {
  const translate = useTranslate();
  const picker = useRef<HTMLInputElement>(null);
  const { mutate, isPending } = useAction(
    (body: File) => call(path, { method: 'POST', headers: { 'content-type': 'application/pdf' }, body }),
    'twikey.uploaded',
  );
  return (
    <>
      <Button size="small" loading={isPending} onClick={() => picker.current?.click()}>
        {translate('twikey.upload')}
      </Button>
      <input
        hidden
        ref={picker}
        type="file"
        accept="application/pdf"
        onChange={({ target }) => {
          if (target.files?.[0]) mutate(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}

export default function TwikeyMandate() {
  const showSecret = useShowSecret();
  const mandate = useRecordContext<ShownMandate>();
  if (mandate?.provider !== 'TWIKEY') return null;

  const { id: mandateId, status, billingAccount, providerAccount } = mandate;
  const pdfPath = `/api/billing/twikey/mandates/${mandateId}/mandate.pdf`;
  const isSigned = status === 'ACTIVE' || status === 'SUSPENDED';
  const customer = { billingAccountId: billingAccount.id, providerAccountId: providerAccount.id };
  return (
    <>
      <Panel title="twikey.title">
        <Buttons>
          <ActionButton label="twikey.pdf" act={() => download(pdfPath)} />
          {status === 'PENDING' && <UploadButton path={pdfPath} />}
          {isSigned && (
            <>
              <FormButton<AmendTwikeyMandateInput>
                label="twikey.amend"
                success="twikey.sent"
                submit={(values) => request(AMEND, { mandateId, input: filled(values) })}
              >
                <Hint text="twikey.amendHint" />
                <TextInput source="iban" label="twikey.fields.iban" />
                <TextInput source="companyName" label="twikey.fields.holder" />
                <TextInput source="email" label="twikey.fields.email" />
                <TextInput source="mobile" label="twikey.fields.mobile" />
              </FormButton>
              <ActionButton
                label="twikey.access.title"
                act={async () =>
                  showSecret(
                    'twikey.access',
                    (await request(ACCESS, { mandateId })).createTwikeyCustomerAccess.url,
                  )
                }
              />
              <ActionButton
                label="twikey.updateCustomer"
                success="twikey.sent"
                act={() => request(UPDATE_CUSTOMER, { input: customer })}
              />
            </>
          )}
        </Buttons>
      </Panel>
      {isSigned && <Subscriptions mandateId={mandateId} />}
    </>
  );
}
