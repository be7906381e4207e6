import { BooleanInput, TextInput, required } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { BlockTwikeyIbanInput } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Lines, filled } from './parts.tsx';
import { useTwikeyQuery } from './use-twikey-query.ts';

const BLOCKED = graphql(`
  query TwikeyBlockedIbans($providerAccountId: ID!) {
    twikeyBlockedIbans(providerAccountId: $providerAccountId) {
      iban
      reason
    }
  }
`);
const BLOCK = graphql(`
  mutation BlockTwikeyIban($input: BlockTwikeyIbanInput!) {
    blockTwikeyIban(input: $input) {
      id
    }
  }
`);
const UNBLOCK = graphql(`
  mutation UnblockTwikeyIban($input: UnblockTwikeyIbanInput!) {
    unblockTwikeyIban(input: $input) {
      id
    }
  }
`);

export function Blocklist({ providerAccountId }: { providerAccountId: string }) {
  const query = useTwikeyQuery(BLOCKED, { providerAccountId });
  const block = (
    <FormButton<BlockTwikeyIbanInput>
      label="twikey.block"
      submit={(values) => request(BLOCK, { input: { ...filled(values), providerAccountId } })}
    >
      <TextInput source="iban" label="twikey.fields.iban" validate={required()} />
      <TextInput source="reason" label="twikey.fields.reason" validate={required()} />
      <EnumInput source="mandates" type="TwikeyBlockingEffect" label="twikey.fields.mandates" />
    </FormButton>
  );

  return (
    <Panel title="twikey.blocklist" actions={block}>
      <Lines
        query={query}
        items={query.data?.twikeyBlockedIbans}
        text={({ iban, reason }) => [iban, reason].filter(Boolean).join(' · ')}
        actions={({ iban }) => (
          <FormButton<{ resumeMandates: boolean }>
            label="twikey.unblock"
            submitLabel="twikey.unblock"
            submit={(values) => request(UNBLOCK, { input: { ...values, iban, providerAccountId } })}
          >
            <BooleanInput source="resumeMandates" label="twikey.fields.resumeMandates" helperText={false} />
          </FormButton>
        )}
      />
    </Panel>
  );
}
