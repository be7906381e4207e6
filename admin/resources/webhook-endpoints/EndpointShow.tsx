import { Alert } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import type { WebhookEndpointRecordFragment as Endpoint } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InstantField } from '../../components/fields.tsx';
import { DeliveryColumns } from '../webhook-deliveries/DeliveryColumns.tsx';
import { EndpointState } from './EndpointState.tsx';

const TEST = graphql(`
  mutation TestWebhookEndpoint($id: ID!) {
    testWebhookEndpoint(id: $id) {
      id
    }
  }
`);

const ROTATE = graphql(`
  mutation RotateWebhookEndpointSecret($id: ID!) {
    rotateWebhookEndpointSecret(id: $id) {
      secret
    }
  }
`);

function Actions() {
  const showSecret = useShowSecret();
  const endpoint = useRecordContext<Endpoint>();
  if (!endpoint) return null;
  const { id, isEnabled } = endpoint;
  return (
    <>
      <ActionButton
        label="resources.webhookEndpoints.test"
        success="resources.webhookEndpoints.tested"
        disabled={!isEnabled}
        act={() => request(TEST, { id })}
      />
      <ActionButton
        label="resources.webhookEndpoints.rotate"
        confirm="resources.webhookEndpoints.rotateWarning"
        act={async () => {
          const { secret } = (await request(ROTATE, { id })).rotateWebhookEndpointSecret;
          showSecret('resources.webhookEndpoints.secret', secret);
        }}
      />
    </>
  );
}

function Log() {
  const translate = useTranslate();
  const endpoint = useRecordContext<Endpoint>();
  if (!endpoint) return null;
  return (
    <>
      {endpoint.disabledReason && (
        <Alert severity="warning">
          {translate(`enums.WebhookDisabledReason.${endpoint.disabledReason}`)}
        </Alert>
      )}
      <RelatedList
        resource="webhookDeliveries"
        filter={{ endpointId: endpoint.id }}
        sort={{ field: 'createdAt', order: 'DESC' }}
      >
        <DeliveryColumns />
      </RelatedList>
    </>
  );
}

export default function EndpointShow() {
  return (
    <ShowPage
      badges={<EndpointState />}
      actions={<Actions />}
      aside={
        <Panel>
          <Details>
            <Detail source="url" />
            <Detail source="eventTypes" />
            <Detail source="failingSince">
              <InstantField source="failingSince" />
            </Detail>
          </Details>
        </Panel>
      }
    >
      <Log />
    </ShowPage>
  );
}
