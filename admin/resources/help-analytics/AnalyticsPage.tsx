import { Alert, Box, Skeleton, Stack } from '@mui/material';
import { lazy, Suspense, useState } from 'react';
import { Form, Loading, Title, useTranslate } from 'react-admin';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { daysOf, intervalFor, todayIn } from '../reports/ranges.ts';
import { Filters, type Choice } from './Filters.tsx';
import { Headlines } from './Headlines.tsx';
import { HELP_INSIGHTS, TWO_COLUMNS } from './insights.ts';
import { Rankings } from './Rankings.tsx';

const Charts = lazy(() => import('./Charts.tsx'));

const AT_FIRST: Choice = { range: 'month' };

export default function AnalyticsPage() {
  const translate = useTranslate();
  const today = todayIn(useSession().organization.timeZone);
  const [{ range = 'month', from, to, segment }, setChoice] = useState(AT_FIRST);
  const days = range === 'custom' ? { from: from || undefined, to: to || undefined } : daysOf(range, today);
  const interval = days.from ? intervalFor(days, today) : 'DAY';
  const { data, error } = useLiveQuery(
    HELP_INSIGHTS,
    { filter: { ...days, segment: segment || undefined }, interval },
    { refreshOn: [], keepsPrevious: true },
  );
  const insights = data?.helpInsights;

  // A report on one segment names no other, so those that were seen before stay on offer.
  const [segments, setSegments] = useState<string[]>([]);
  const unseen = insights?.bySegment
    .flatMap((use) => use.segment ?? [])
    .filter((name) => !segments.includes(name));
  if (unseen?.length) setSegments([...segments, ...unseen].sort());

  return (
    <Stack sx={{ gap: 2, mt: 1 }}>
      <Title title="pages.helpAnalytics.name" />
      <Form defaultValues={AT_FIRST} resource="helpAnalytics">
        <Filters segments={segments} onChange={setChoice} />
      </Form>
      {error && <Alert severity="error">{translate(error.message)}</Alert>}
      {!insights && !error && <Loading />}
      {insights && (
        <>
          <Headlines totals={insights.totals} />
          <Box sx={TWO_COLUMNS}>
            <Suspense
              fallback={[1, 2, 3, 4].map((key) => (
                <Skeleton key={key} variant="rounded" height={290} />
              ))}
            >
              <Charts insights={insights} interval={interval} />
            </Suspense>
          </Box>
          <Rankings insights={insights} />
        </>
      )}
    </Stack>
  );
}
