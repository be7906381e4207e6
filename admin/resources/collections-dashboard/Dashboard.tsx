import { Alert, Stack, ToggleButton, ToggleButtonGroup } from '@mui/material';
import { useState } from 'react';
import { Loading, Title, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { CurrencyChoice } from '../../components/CurrencyChoice.tsx';
import { HeadlineCards } from '../../components/HeadlineCards.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { AttentionQueue } from './AttentionQueue.tsx';

const DASHBOARD = graphql(`
  query CollectionsDashboard($days: Int!) {
    collectionsDashboard(days: $days) {
      currencies {
        currency
        underWay {
          count
          amount
        }
        collected {
          count
          amount
        }
        failed {
          count
          amount
        }
        returned {
          count
          amount
        }
      }
    }
  }
`);

const PERIODS = [7, 30, 90, 365];
const TALLIES = ['underWay', 'collected', 'failed', 'returned'] as const;

export default function Dashboard() {
  const translate = useTranslate();
  const [days, setDays] = useState(30);
  const [chosen, setCurrency] = useState<string>();
  const { data, error } = useLiveQuery(
    DASHBOARD,
    { days },
    { refreshOn: ['PaymentAttempt', 'CollectionRun'], keepsPrevious: true },
  );
  const currencies = data?.collectionsDashboard?.currencies ?? [];
  const figures = currencies.find(({ currency }) => currency === chosen) ?? currencies[0];
  if (error) return <Alert severity="error">{translate(error.message)}</Alert>;
  if (!figures) return <Loading />;

  const headlines = TALLIES.map((name): [string, string[]] => [
    name,
    [
      formatAmount(figures[name].amount, figures.currency),
      translate('collectionsDashboard.count', { smart_count: figures[name].count }),
    ],
  ]);
  return (
    <Stack sx={{ gap: 2, mt: 1 }}>
      <Title title="pages.collectionsDashboard.name" />
      <Stack direction="row" sx={{ gap: 2, flexWrap: 'wrap' }}>
        <ToggleButtonGroup
          exclusive
          size="small"
          value={days}
          aria-label={translate('collectionsDashboard.period')}
          onChange={(_, next: number | null) => setDays(next ?? days)}
        >
          {PERIODS.map((each) => (
            <ToggleButton key={each} value={each}>
              {translate('collectionsDashboard.days', { days: each })}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
        <CurrencyChoice
          currencies={currencies.map(({ currency }) => currency)}
          value={figures.currency}
          onChange={setCurrency}
        />
      </Stack>
      <HeadlineCards messages="collectionsDashboard" headlines={Object.fromEntries(headlines)} />
      <AttentionQueue />
    </Stack>
  );
}
