import {
  BooleanInput,
  DateInput,
  TextInput,
  required,
  useNotify,
  useRecordContext,
  useRedirect,
} from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Blocklist } from './Blocklist.tsx';
import { ReconciliationFiles } from './ReconciliationFiles.tsx';
import { Buttons, Hint, filled } from './parts.tsx';

const SUBMIT = graphql(`
  mutation SubmitTwikeyBatches($providerAccountId: ID!) {
    submitTwikeyBatches(providerAccountId: $providerAccountId) {
      reference
    }
  }
`);
const BUNDLE = graphql(`
  mutation CreateTwikeyTransferBatches($providerAccountId: ID!) {
    createTwikeyTransferBatches(providerAccountId: $providerAccountId) {
      reference
    }
  }
`);
const IMPORT = graphql(`
  mutation SignTwikeyMandate($input: SignTwikeyMandateInput!) {
    signTwikeyMandate(input: $input) {
      id
    }
  }
`);
const CHECK = graphql(`
  mutation CheckTwikeyIbanName($input: CheckTwikeyIbanNameInput!) {
    checkTwikeyIbanName(input: $input) {
      isFound
      isNameMatching
      suggestedName
    }
  }
`);

interface Imported {
  billingAccountId: string;
  reference: string;
  iban: string;
  signedOn: string;
  isB2b: boolean;
}

function Actions({ providerAccountId }: { providerAccountId: string }) {
  const notify = useNotify();
  const redirect = useRedirect();

  async function submit() {
    const batches = (await request(SUBMIT, { providerAccountId })).submitTwikeyBatches;
    notify(batches.length > 0 ? 'twikey.submitted' : 'twikey.nothingWaits');
  }

  async function bundle() {
    const batches = (await request(BUNDLE, { providerAccountId })).createTwikeyTransferBatches;
    notify(batches.length > 0 ? 'twikey.bundled' : 'twikey.nothingWaits');
  }

  async function importMandate(values: Imported) {
    const { signTwikeyMandate } = await request(IMPORT, {
      input: { ...filled(values), providerAccountId, method: 'IMPORT' },
    });
    redirect('show', 'mandates', signTwikeyMandate.id);
  }

  async function checkName(values: { iban: string; name: string }) {
    const { isFound, isNameMatching, suggestedName } = (
      await request(CHECK, { input: { ...values, providerAccountId } })
    ).checkTwikeyIbanName;
    const verdict = isNameMatching ? 'matches' : !isFound ? 'unknown' : suggestedName ? 'nearly' : 'differs';
    notify(`twikey.verdicts.${verdict}`, {
      type: isNameMatching ? 'success' : 'warning',
      messageArgs: { suggestedName },
      autoHideDuration: 15_000,
    });
  }

  return (
    <Panel title="twikey.title">
      <Buttons>
        <ActionButton label="twikey.submit" confirm="twikey.submitHint" act={submit} />
        <ActionButton label="twikey.bundle" confirm="twikey.bundleHint" act={bundle} />
        <FormButton<Imported> label="twikey.import" submit={importMandate}>
          <Hint text="twikey.importHint" />
          <PickInput
            source="billingAccountId"
            label="twikey.fields.billingAccount"
            reference="billingAccounts"
            validate={required()}
          />
          <TextInput source="reference" label="twikey.fields.reference" validate={required()} />
          <TextInput source="iban" label="twikey.fields.iban" validate={required()} />
          <DateInput source="signedOn" label="twikey.fields.signedOn" validate={required()} />
          <BooleanInput source="isB2b" label="twikey.fields.isB2b" helperText={false} />
        </FormButton>
        <FormButton label="twikey.checkName" submitLabel="twikey.check" submit={checkName}>
          <TextInput source="iban" label="twikey.fields.iban" validate={required()} />
          <TextInput source="name" label="twikey.fields.holder" validate={required()} />
        </FormButton>
      </Buttons>
    </Panel>
  );
}

export default function TwikeyAccount() {
  const account = useRecordContext<{ id: string; provider: string; isActive: boolean }>();
  if (account?.provider !== 'TWIKEY' || !account.isActive) return null;
  return (
    <>
      <Actions providerAccountId={account.id} />
      <Blocklist providerAccountId={account.id} />
      <ReconciliationFiles providerAccountId={account.id} />
    </>
  );
}
