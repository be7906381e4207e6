import { BooleanInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import type {
  CreateWebhookEndpointInput,
  WebhookEndpointRecordFragment as Endpoint,
} from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toInput } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';
import EndpointInputs from './EndpointInputs.tsx';
import { EndpointState } from './EndpointState.tsx';

const CREATE = graphql(`
  mutation CreateWebhookEndpoint($input: CreateWebhookEndpointInput!) {
    createWebhookEndpoint(input: $input) {
      secret
    }
  }
`);

function NewEndpointButton() {
  const showSecret = useShowSecret();
  return (
    <FormButton
      label="resources.webhookEndpoints.create"
      variant="contained"
      submit={async (values) => {
        const input = toInput<CreateWebhookEndpointInput>('CreateWebhookEndpointInput', values);
        const { createWebhookEndpoint } = await request(CREATE, { input });
        showSecret('resources.webhookEndpoints.secret', createWebhookEndpoint.secret);
      }}
    >
      <EndpointInputs />
    </FormButton>
  );
}

export default function EndpointList() {
  const translate = useTranslate();
  return (
    <ListPage
      actions={<NewEndpointButton />}
      filters={[<BooleanInput source="isEnabled" defaultValue={true} />]}
    >
      <Column source="url" sx={{ overflowWrap: 'anywhere' }} />
      <Column source="description" />
      <Column<Endpoint>
        source="eventTypes"
        render={({ eventTypes }) =>
          translate('resources.webhookEndpoints.eventCount', { smart_count: eventTypes.length })
        }
      />
      <Column label="resources.webhookEndpoints.state">
        <EndpointState />
      </Column>
    </ListPage>
  );
}
