import { required } from 'react-admin';
import { download, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { GenerateTwikeyFilesInput } from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Lines } from './parts.tsx';
import { useTwikeyQuery } from './use-twikey-query.ts';

const FILES = graphql(`
  query TwikeyFiles($providerAccountId: ID!) {
    twikeyFiles(providerAccountId: $providerAccountId) {
      name
      url
    }
  }
`);
const GENERATE = graphql(`
  mutation GenerateTwikeyFiles($input: GenerateTwikeyFilesInput!) {
    generateTwikeyFiles(input: $input) {
      fileCount
    }
  }
`);

export function ReconciliationFiles({ providerAccountId }: { providerAccountId: string }) {
  const query = useTwikeyQuery(FILES, { providerAccountId });
  const generate = (
    <FormButton<GenerateTwikeyFilesInput>
      label="twikey.generate"
      submitLabel="twikey.generate"
      defaultValues={{ format: 'CAMT' }}
      submit={({ format }) => request(GENERATE, { input: { format, providerAccountId } })}
    >
      <EnumInput source="format" type="TwikeyFileFormat" label="twikey.fields.format" validate={required()} />
    </FormButton>
  );

  return (
    <Panel title="twikey.files" actions={generate}>
      <Lines
        query={query}
        items={query.data?.twikeyFiles}
        text={({ name }) => name}
        actions={({ url }) => <ActionButton label="twikey.download" act={() => download(url)} />}
      />
    </Panel>
  );
}
