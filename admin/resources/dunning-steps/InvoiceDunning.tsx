import { Typography } from '@mui/material';
import { TextInput, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { formatDate } from '../../components/format.ts';
import { DunningHistory } from './DunningHistory.tsx';

const DUNNING = graphql(`
  query InvoiceDunning($id: ID!) {
    invoice(id: $id) {
      id
      dunning {
        state
        pauseReason
        nextStepOn
        nextStep {
          action
        }
      }
      dunningEvents(sort: { field: CREATED_AT }, first: 100) {
        nodes {
          ...DunningEventRow
        }
      }
    }
  }
`);

const PAUSE = graphql(`
  mutation PauseDunning($id: ID!, $reason: String) {
    pauseDunning(invoiceId: $id, reason: $reason) {
      id
    }
  }
`);

const RESUME = graphql(`
  mutation ResumeDunning($id: ID!) {
    resumeDunning(invoiceId: $id) {
      id
    }
  }
`);

const REFRESH_ON = [
  'Invoice',
  'DunningEvent',
  'DunningPause',
  'DunningStep',
  'PaymentAttempt',
  'CollectionRun',
  'Mandate',
];

function PauseButton({ id, isPaused }: { id: string; isPaused: boolean }) {
  if (isPaused)
    return (
      <ActionButton label="dunning.resume" permission="billing:write" act={() => request(RESUME, { id })} />
    );
  return (
    <FormButton<{ reason?: string | null }>
      label="dunning.pause"
      permission="billing:write"
      submit={({ reason }) => request(PAUSE, { id, reason })}
    >
      <TextInput source="reason" label="dunning.reason" helperText="dunning.pauseHint" autoFocus />
    </FormButton>
  );
}

/** What has been done about the invoice in context, and what comes next. */
export default function InvoiceDunning() {
  const translate = useTranslate();
  const id = useRecordContext<{ id: string }>()?.id ?? '';
  const invoice = useLiveQuery(DUNNING, { id }, { refreshOn: REFRESH_ON, enabled: Boolean(id) }).data
    ?.invoice;
  if (!invoice) return null;

  const { dunning, dunningEvents } = invoice;
  if (!dunning && dunningEvents.nodes.length === 0) return null;
  return (
    <Panel
      isFlush
      title="dunning.title"
      actions={dunning && <PauseButton id={id} isPaused={dunning.state === 'PAUSED'} />}
    >
      {dunning && (
        <Typography variant="body2" color="textSecondary" sx={{ px: 2, pb: 1.5 }}>
          {translate(`dunning.states.${dunning.state}`, {
            reason: dunning.pauseReason ?? '',
            date: dunning.nextStepOn && formatDate(dunning.nextStepOn),
            action: dunning.nextStep && translate(`enums.DunningAction.${dunning.nextStep.action}`),
          })}
        </Typography>
      )}
      <DunningHistory events={dunningEvents.nodes} />
    </Panel>
  );
}
