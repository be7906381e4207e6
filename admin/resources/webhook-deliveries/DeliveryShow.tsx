import { Box } from '@mui/material';
import { WithRecord } from 'react-admin';
import { request } from '../../api/client.ts';
import type { WebhookDeliveryRecordFragment as Delivery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { WebhookStatus } from './DeliveryColumns.tsx';

const REPLAY = graphql(`
  mutation ReplayWebhookDelivery($id: ID!) {
    replayWebhookDelivery(id: $id) {
      id
    }
  }
`);

function Verbatim({ title, text }: { title: string; text: string }) {
  return (
    <Panel title={title}>
      <Box component="pre" sx={{ m: 0, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {text}
      </Box>
    </Panel>
  );
}

export default function DeliveryShow() {
  return (
    <ShowPage
      badges={<WebhookStatus />}
      actions={
        <WithRecord<Delivery>
          render={({ id }) => (
            <ActionButton
              label="resources.webhookDeliveries.replay"
              success="resources.webhookDeliveries.replayed"
              act={() => request(REPLAY, { id })}
            />
          )}
        />
      }
      aside={
        <Panel>
          <Details>
            <Detail source="endpoint">
              <LinkField source="endpoint" resource="webhookEndpoints" />
            </Detail>
            <Detail source="webhookId" />
            <Detail source="attempts" />
            <Detail source="lastAttemptAt">
              <InstantField source="lastAttemptAt" />
            </Detail>
            <Detail source="nextAttemptAt">
              <InstantField source="nextAttemptAt" />
            </Detail>
            <Detail source="responseStatus" />
            <Detail source="lastError" />
          </Details>
        </Panel>
      }
    >
      <WithRecord<Delivery>
        render={({ body, responseBody }) => (
          <>
            {body && (
              <Verbatim
                title="resources.webhookDeliveries.sent"
                text={JSON.stringify(JSON.parse(body), null, 2)}
              />
            )}
            {responseBody && <Verbatim title="resources.webhookDeliveries.answered" text={responseBody} />}
          </>
        )}
      />
    </ShowPage>
  );
}
