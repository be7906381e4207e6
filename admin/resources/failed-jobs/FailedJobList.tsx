import { Stack, Typography } from '@mui/material';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { FailedJobRecordFragment as Job } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { EnumField, MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

const RETRY = graphql(`
  mutation RetryFailedJob($id: ID!) {
    retryFailedJob(id: $id)
  }
`);

const DISCARD = graphql(`
  mutation DiscardFailedJob($id: ID!) {
    discardFailedJob(id: $id)
  }
`);

/** The queue announces no failure, so the list asks again. */
const REFETCH = { refetchInterval: 5000 };

function Actions({ id, status }: Job) {
  const disabled = status === 'RUNNING';
  return (
    <Stack direction="row" sx={{ justifyContent: 'end', whiteSpace: 'nowrap' }}>
      <ActionButton
        label="resources.failedJobs.retry"
        success="resources.failedJobs.retried"
        disabled={disabled}
        act={() => request(RETRY, { id })}
      />
      <ActionButton
        label="resources.failedJobs.discard"
        confirm="resources.failedJobs.confirmDiscard"
        success="resources.failedJobs.discarded"
        color="error"
        disabled={disabled}
        act={() => request(DISCARD, { id })}
      />
    </Stack>
  );
}

export default function FailedJobList() {
  return (
    <ListPage filters={[<EnumInput source="status" type="FailedJobStatus" />]} queryOptions={REFETCH}>
      <Column source="task" />
      <Column source="status">
        <EnumField source="status" type="FailedJobStatus" />
      </Column>
      <Column<Job> source="attempts" render={({ attempts, maxAttempts }) => `${attempts} / ${maxAttempts}`} />
      <Column source="failedAt" field={MomentField} />
      <Column<Job>
        source="cause"
        render={({ logReference }) => (
          <>
            <EnumField source="cause" type="FailedJobCause" />
            <Typography variant="caption" component="div" color="text.secondary">
              {logReference}
            </Typography>
          </>
        )}
      />
      <Column source="nextAttemptAt" field={MomentField} />
      <Column<Job> align="right" render={(job) => <Actions {...job} />} />
    </ListPage>
  );
}
