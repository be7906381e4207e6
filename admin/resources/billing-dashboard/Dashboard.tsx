import { Alert, Skeleton, Stack } from '@mui/material';
import { lazy, Suspense, useState } from 'react';
import { Loading, Title, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { HeadlineCards } from '../../components/HeadlineCards.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { AgedDebtTable } from './AgedDebtTable.tsx';
import { CurrencyChoice } from '../../components/CurrencyChoice.tsx';

const RevenueCharts = lazy(() => import('./RevenueCharts.tsx'));

const DASHBOARD = graphql(`
  query BillingDashboard($currency: String!) {
    billingCurrencies
    recurringRevenue {
      amount
      currency
    }
    agedDebt(currency: $currency, first: 0) {
      totalCount
      totals {
        overdue
        over90Days
        balance
      }
    }
    revenue(currency: $currency) {
      totals {
        net
      }
      history {
        startsOn
        figures {
          net
          initial
          recurring
          consumption
          received
        }
      }
    }
  }
`);

export default function Dashboard() {
  const translate = useTranslate();
  const [currency, setCurrency] = useState(useSession().organization.currency);
  const { data, error } = useLiveQuery(
    DASHBOARD,
    { currency },
    { refreshOn: ['LedgerEntry', 'RecurringCharge'] },
  );
  const { revenue, agedDebt, recurringRevenue, billingCurrencies } = data ?? {};
  if (error) return <Alert severity="error">{translate(error.message)}</Alert>;
  if (!revenue || !agedDebt) return <Loading />;

  const money = (amount = '0') => formatAmount(amount, currency);
  const note = (key: string, values?: object) => translate(`billingDashboard.notes.${key}`, values);
  const month = revenue.history.at(-1)?.figures;
  return (
    <Stack sx={{ gap: 2, mt: 1 }}>
      <Title title="pages.billingDashboard.name" />
      <CurrencyChoice currencies={billingCurrencies ?? []} value={currency} onChange={setCurrency} />
      <HeadlineCards
        messages="billingDashboard"
        headlines={{
          thisMonth: [money(month?.net), note('net')],
          year: [money(revenue.totals.net), note('net')],
          recurring: [
            money(recurringRevenue?.find((each) => each.currency === currency)?.amount),
            note('recurring'),
          ],
          received: [money(month?.received), note('gross')],
          owed: [money(agedDebt.totals.balance), note('owed', { smart_count: agedDebt.totalCount })],
          overdue: [
            money(agedDebt.totals.overdue),
            note('overdue', { amount: money(agedDebt.totals.over90Days) }),
          ],
        }}
      />
      <Suspense fallback={<Skeleton variant="rounded" height={290} />}>
        <RevenueCharts history={revenue.history} currency={currency} />
      </Suspense>
      <AgedDebtTable key={currency} currency={currency} />
    </Stack>
  );
}
