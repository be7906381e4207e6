import { Box } from '@mui/material';
import { useTranslate, WithRecord } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { OutgoingMailRecordFragment as Mail } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { InstantField } from '../../components/fields.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { Deliveries } from './Deliveries.tsx';
import { DeliveryStatus } from './DeliveryStatus.tsx';

const RETRY = graphql(`
  mutation RetryOutgoingMail($id: ID!) {
    retryOutgoingMail(id: $id) {
      id
    }
  }
`);

export default function OutgoingMailShow() {
  const translate = useTranslate();
  return (
    <ShowPage
      badges={<DeliveryStatus />}
      actions={
        <WithRecord<Mail>
          render={({ id, status }) =>
            status === 'FAILED' && (
              <ActionButton
                label="resources.outgoingMails.retry"
                permission="organization:manage"
                act={() => request(RETRY, { id })}
              />
            )
          }
        />
      }
      aside={
        <Panel>
          <Details>
            <Detail source="recipients" />
            <Detail source="cc" />
            <Detail source="sentAt">
              <InstantField source="sentAt" />
            </Detail>
            <Detail source="attempts" />
            <Detail source="lastError" />
            <Detail source="internetMessageId" />
          </Details>
        </Panel>
      }
    >
      <Deliveries />
      <Panel>
        <Box sx={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          <WithRecord<Mail>
            render={({ text }) => text ?? translate('resources.outgoingMails.confidential')}
          />
        </Box>
      </Panel>
    </ShowPage>
  );
}
