import { Box, useTheme } from '@mui/material';
import { BarChart } from '@mui/x-charts/BarChart';
import { useTranslate } from 'react-admin';
import type { BillingDashboardQuery } from '../../api/generated/graphql.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { locale } from '../../components/locale.ts';
import { formatAmount } from '../invoices/figures.ts';
import { useChartStyle } from '../reports/chart-style.ts';

type History = NonNullable<BillingDashboardQuery['revenue']>['history'];

export default function RevenueCharts({ history, currency }: { history: History; currency: string }) {
  const translate = useTranslate();
  const { palette } = useTheme();
  const { common, bars } = useChartStyle(history, 'MONTH');
  const compact = new Intl.NumberFormat(locale, { style: 'currency', currency, notation: 'compact' });
  const yAxis = [
    {
      ...common.yAxis[0],
      min: undefined,
      width: 64,
      valueFormatter: (value: number) => compact.format(value),
    },
  ];

  const seriesOf = (name: keyof History[number]['figures']) => ({
    label: translate(`billingDashboard.series.${name}`),
    data: history.map(({ figures }) => Number(figures[name])),
    stack: 'all',
    valueFormatter: (_: unknown, { dataIndex }: { dataIndex: number }) =>
      formatAmount(history[dataIndex]?.figures[name] ?? '0', currency),
  });

  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2,
        gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'repeat(2, minmax(0, 1fr))' },
      }}
    >
      <Panel title="billingDashboard.charts.revenue">
        <BarChart
          {...bars}
          yAxis={yAxis}
          colors={[palette.primary.main, palette.secondary.main, palette.grey[500]]}
          series={[seriesOf('recurring'), seriesOf('consumption'), seriesOf('initial')]}
        />
      </Panel>
      <Panel title="billingDashboard.charts.received">
        <BarChart {...bars} yAxis={yAxis} series={[seriesOf('received')]} />
      </Panel>
    </Box>
  );
}
