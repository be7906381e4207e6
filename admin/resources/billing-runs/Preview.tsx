import { Alert, AlertTitle, Box, LinearProgress, Pagination, Stack, Typography } from '@mui/material';
import { useState } from 'react';
import { useRedirect, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { BillingPreviewQuery, BillingRunInput } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { PreviewTable } from './PreviewTable.tsx';
import { formatTotals } from './fields.tsx';

const PAGE_SIZE = 25;

const PREVIEW = graphql(`
  query BillingPreview($input: BillingRunInput!, $first: Int!, $offset: Int!) {
    billingPreview(input: $input, first: $first, offset: $offset) {
      totalCount
      problemCount
      totals {
        amount
        currency
      }
      problems {
        message
        customer {
          id
          name
        }
        billingAccount {
          id
          name
        }
      }
      nodes {
        billingAccount {
          id
          name
          currency
        }
        totals {
          gross
        }
        lines {
          description
          label
          meter
          periodStart
          periodEnd
          quantity
          unitPrice
          baseQuantity
          net
        }
      }
    }
  }
`);

const START = graphql(`
  mutation StartBillingRun($input: BillingRunInput!) {
    startBillingRun(input: $input) {
      id
    }
  }
`);

export type RunPreview = NonNullable<BillingPreviewQuery['billingPreview']>;

function Problems({ problems, problemCount }: RunPreview) {
  const translate = useTranslate();

  return (
    <Alert severity="warning">
      <AlertTitle>{translate('resources.billingRuns.problems', { smart_count: problemCount })}</AlertTitle>
      {translate('resources.billingRuns.problemsHint')}
      <Box
        component="ul"
        tabIndex={0}
        sx={{
          my: 0.5,
          pl: 2.5,
          maxHeight: 240,
          overflowY: 'auto',
          '& a': { color: 'inherit', textDecoration: 'underline' },
        }}
      >
        {problems.map(({ message, customer, billingAccount }, index) => (
          <li key={index}>
            {billingAccount ? (
              <RecordLink resource="billingAccounts" record={billingAccount} />
            ) : (
              <RecordLink resource="customers" record={customer} />
            )}{' '}
            · {message}
          </li>
        ))}
      </Box>
    </Alert>
  );
}

export function Preview({ input }: { input: BillingRunInput }) {
  const [translate, redirect] = [useTranslate(), useRedirect()];
  const [page, setPage] = useState(1);
  // It looks at every account, so it does not follow each change.
  const { data, error } = useLiveQuery(
    PREVIEW,
    { input, first: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE },
    { refreshOn: [], keepsPrevious: true },
  );
  const preview = data?.billingPreview;
  if (error) return <Alert severity="error">{error.message}</Alert>;
  if (!preview) return <LinearProgress aria-label={translate('resources.billingRuns.preview')} />;

  const { totalCount, problemCount, totals, nodes: accounts } = preview;
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between', gap: 2 }}>
        <Typography variant="h6" component="h2">
          {translate(`resources.billingRuns.${totalCount ? 'summary' : 'nothingDue'}`, {
            smart_count: totalCount,
            total: formatTotals(totals),
          })}
        </Typography>
        <ActionButton
          label="resources.billingRuns.start"
          confirm={`resources.billingRuns.startWarnings.${input.mode}`}
          variant="contained"
          disabled={totalCount === 0}
          act={async () =>
            redirect('show', 'billingRuns', (await request(START, { input })).startBillingRun.id)
          }
        />
      </Stack>
      {problemCount > 0 && <Problems {...preview} />}
      {accounts.length > 0 && (
        <Panel isFlush title="resources.billingRuns.preview">
          <PreviewTable accounts={accounts} />
        </Panel>
      )}
      {totalCount > PAGE_SIZE && (
        <Pagination
          count={Math.ceil(totalCount / PAGE_SIZE)}
          page={page}
          onChange={(_, next) => setPage(next)}
          sx={{ alignSelf: 'center' }}
        />
      )}
    </>
  );
}
