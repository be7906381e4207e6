import { Alert, Box, Skeleton, Stack } from '@mui/material';
import { lazy, Suspense, useState } from 'react';
import { Form, Loading, Title, useTranslate } from 'react-admin';
import type {
  InsightsQuery,
  ReportGroupFragment as Group,
  ReportInterval,
} from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { Attainment } from './Attainment.tsx';
import { FiguresTable } from './FiguresTable.tsx';
import { Filters, type Choice } from './Filters.tsx';
import { Headlines } from './Headlines.tsx';
import { INSIGHTS } from './insights.ts';
import { daysOf, intervalFor, todayIn } from './ranges.ts';
import { Shares, type Share } from './Shares.tsx';

const HistoryCharts = lazy(() => import('./HistoryCharts.tsx'));

const AT_FIRST: Choice = { range: 'year' };
const grid = (columns: number) => ({
  display: 'grid',
  gap: 2,
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: `repeat(${columns}, minmax(0, 1fr))` },
});

function sharesOf(groups: Group[], counted: 'opened' | 'stillOpen'): Share[] {
  return groups
    .map(({ name, color, figures }) => ({ name, color, count: figures[counted] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}

function Report({
  insights,
  interval,
}: {
  insights: NonNullable<InsightsQuery['ticketInsights']>;
  interval: ReportInterval;
}) {
  const translate = useTranslate();
  const scores = insights.totals.ratingsByScore.map((count, index) => ({
    name: translate(`resources.ticketRatings.scores.${index + 1}`),
    count,
  }));
  const years = insights.years.map(({ startsOn, figures }) => ({
    id: startsOn,
    name: startsOn.slice(0, 4),
    figures,
  }));

  return (
    <>
      <Headlines totals={insights.totals} />
      <Box sx={grid(2)}>
        <Suspense
          fallback={[1, 2, 3].map((key) => (
            <Skeleton key={key} variant="rounded" height={290} />
          ))}
        >
          <HistoryCharts steps={insights.history} interval={interval} />
        </Suspense>
        <Shares title="reports.charts.scores" shares={scores.reverse()} rowGap={3} />
      </Box>
      <Box sx={grid(3)}>
        <Shares title="reports.charts.status" shares={sharesOf(insights.byStatus, 'stillOpen')} />
        <Shares title="reports.charts.priority" shares={sharesOf(insights.byPriority, 'opened')} />
        <Shares title="reports.charts.category" shares={sharesOf(insights.byCategory, 'opened')} />
      </Box>
      <Attainment levels={insights.byServiceLevel} totals={insights.totals} />
      <FiguresTable title="reports.tables.team" head="reports.team" rows={insights.byTeam} />
      <FiguresTable title="reports.tables.assignee" head="reports.assignee" rows={insights.byAssignee} />
      <FiguresTable title="reports.tables.customer" head="reports.customer" rows={insights.byCustomer} />
      <FiguresTable title="reports.tables.years" head="reports.year" rows={years.reverse()} />
    </>
  );
}

export default function ReportsPage() {
  const translate = useTranslate();
  const today = todayIn(useSession().organization.timeZone);
  const [{ range = 'year', from, to, teamId, assigneeId, customerId }, setChoice] = useState(AT_FIRST);
  const days = range === 'custom' ? { from: from || undefined, to: to || undefined } : daysOf(range, today);
  const interval = intervalFor(days, today);
  // A report reads every ticket, so on a busy desk it must not follow each change.
  const { data, error } = useLiveQuery(
    INSIGHTS,
    { filter: { ...days, teamId, assigneeId, customerId }, interval },
    { refreshOn: [], keepsPrevious: true },
  );

  return (
    <Stack sx={{ gap: 2, mt: 1 }}>
      <Title title="pages.reports.name" />
      <Form defaultValues={AT_FIRST} resource="reports">
        <Filters onChange={setChoice} />
      </Form>
      {error && <Alert severity="error">{translate(error.message)}</Alert>}
      {data?.ticketInsights ? (
        <Report insights={data.ticketInsights} interval={interval} />
      ) : (
        !error && <Loading />
      )}
    </Stack>
  );
}
