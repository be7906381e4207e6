import { useTheme } from '@mui/material';
import type { ReportInterval } from '../../api/generated/graphql.ts';
import { locale } from '../../components/locale.ts';

/** What the charts of one history share: `common` for all, `bars` for a bar chart, and its days as an `axis`. */
export function useChartStyle(steps: { startsOn: string }[], interval: ReportInterval) {
  const { palette } = useTheme();
  const dates = new Intl.DateTimeFormat(locale, {
    timeZone: 'UTC',
    month: 'short',
    ...(interval === 'MONTH' ? { year: 'numeric' } : { day: 'numeric' }),
  });
  const axis = {
    tickLabelMinGap: 12,
    data: steps.map(({ startsOn }) => startsOn),
    valueFormatter: (day: string) => dates.format(new Date(day)),
  };
  const common = {
    height: 220,
    grid: { horizontal: true },
    colors: [palette.primary.main, palette.secondary.main],
    margin: { left: 0, right: 24, top: 16, bottom: 0 },
    yAxis: [{ min: 0, width: 36, tickNumber: 4, tickMinStep: 1, disableLine: true, disableTicks: true }],
  };
  const bars = {
    ...common,
    borderRadius: 3,
    xAxis: [{ ...axis, scaleType: 'band' as const, categoryGapRatio: 0.3 }],
  };
  return { axis, common, bars };
}
