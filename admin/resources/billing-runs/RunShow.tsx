import { LinearProgress, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { ResultColumns } from '../billing-run-results/ResultList.tsx';
import { formatTotals, RunStatus, type Run } from './fields.tsx';

const PAUSE = graphql(`
  mutation PauseBillingRun($id: ID!) {
    pauseBillingRun(id: $id) {
      id
    }
  }
`);

const RESUME = graphql(`
  mutation ResumeBillingRun($id: ID!) {
    resumeBillingRun(id: $id) {
      id
    }
  }
`);

function Controls() {
  const run = useRecordContext<Run>();
  if (!run || run.status === 'FINISHED') return null;

  const { id } = run;
  return run.status === 'RUNNING' ? (
    <ActionButton
      label="resources.billingRuns.pause"
      variant="outlined"
      permission="billing:write"
      act={() => request(PAUSE, { id })}
    />
  ) : (
    <ActionButton
      label="resources.billingRuns.resume"
      variant="contained"
      permission="billing:write"
      act={() => request(RESUME, { id })}
    />
  );
}

function Progress() {
  const translate = useTranslate();
  const run = useRecordContext<Run>();
  if (!run) return null;

  const { checkedCount, accountCount, totals } = run;
  const checked = translate('resources.billingRuns.checked', { checkedCount, accountCount });
  return (
    <Panel title="resources.billingRuns.progress">
      <LinearProgress
        variant="determinate"
        value={accountCount ? (100 * checkedCount) / accountCount : 100}
        aria-label={checked}
        sx={{ height: 8, borderRadius: 4 }}
      />
      <Typography variant="body2" color="textSecondary" sx={{ mt: 1, mb: 2 }}>
        {checked}
      </Typography>
      <Details>
        <Detail source="mode">
          <EnumField source="mode" type="BillingRunMode" />
        </Detail>
        <Detail source="billingAccount">
          <LinkField source="billingAccount" resource="billingAccounts" />
        </Detail>
        <Detail source="billedCount" />
        <Detail source="problemCount" />
        <Detail source="totals">{formatTotals(totals)}</Detail>
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
        <Detail source="finishedAt">
          <InstantField source="finishedAt" />
        </Detail>
      </Details>
    </Panel>
  );
}

function Results() {
  const run = useRecordContext<Run>();
  const list = (hasProblems: boolean, title: string) => (
    <RelatedList
      resource="billingRunResults"
      title={`resources.billingRunResults.${title}`}
      filter={{ billingRunId: run?.id, hasProblems }}
      table={{ rowClick: false }}
    >
      <ResultColumns />
    </RelatedList>
  );

  return (
    <>
      {Boolean(run?.problemCount) && list(true, 'withProblems')}
      {list(false, 'billed')}
    </>
  );
}

export default function RunShow() {
  return (
    <ShowPage badges={<RunStatus />} actions={<Controls />} aside={<Progress />}>
      <Results />
    </ShowPage>
  );
}
