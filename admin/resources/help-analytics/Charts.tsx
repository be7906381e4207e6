import { useTheme } from '@mui/material';
import { BarChart } from '@mui/x-charts/BarChart';
import { useTranslate } from 'react-admin';
import type { ReportInterval } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { formatMoney } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useChartStyle } from '../reports/chart-style.ts';
import { formatRate, type Insights } from './insights.ts';

type Count = Exclude<keyof Insights['history'][number]['figures'], 'cost'>;

export default function Charts({ insights, interval }: { insights: Insights; interval: ReportInterval }) {
  const translate = useTranslate();
  const { palette } = useTheme();
  const { currency } = useSession().organization;
  const { history, confidenceBands } = insights;
  const { common, bars } = useChartStyle(history, interval);
  const colors = [palette.primary.main, palette.secondary.main, palette.grey[500]];

  const stacked = (label: string, data: number[]) => ({
    label: translate(`helpAnalytics.${label}`),
    data,
    stack: 'all',
  });
  const counts = (name: Count) => history.map(({ figures }) => figures[name]);
  const money = (value: number | null) => formatMoney(String(value ?? 0), currency, 4);

  return (
    <>
      <Panel title="helpAnalytics.charts.outcomes">
        <BarChart
          {...bars}
          colors={colors}
          series={[
            stacked('deflected', counts('deflectedVisits')),
            stacked('escalated', counts('escalatedVisits')),
            stacked('abandoned', counts('abandonedVisits')),
          ]}
        />
      </Panel>
      <Panel title="helpAnalytics.charts.activity">
        <BarChart
          {...bars}
          colors={colors}
          series={(['articleViews', 'searches', 'answers'] as const).map((name) =>
            stacked(name, counts(name)),
          )}
        />
      </Panel>
      <Panel title="helpAnalytics.charts.confidence">
        <BarChart
          {...bars}
          xAxis={[
            {
              scaleType: 'band',
              data: confidenceBands.map(({ from }) => from),
              valueFormatter: (from: number, { location }) =>
                location === 'tick'
                  ? formatRate(from)
                  : `${formatRate(from)} – ${formatRate(confidenceBands.find((band) => band.from === from)?.to)}`,
            },
          ]}
          series={[
            stacked(
              'answered',
              confidenceBands.map(({ answers, unsureAnswers }) => answers - unsureAnswers),
            ),
            stacked(
              'unsure',
              confidenceBands.map(({ unsureAnswers }) => unsureAnswers),
            ),
          ]}
        />
      </Panel>
      <Panel title="helpAnalytics.cost">
        <BarChart
          {...bars}
          yAxis={[{ ...common.yAxis[0], width: 64, tickMinStep: 0.001, valueFormatter: money }]}
          series={[
            {
              label: translate('helpAnalytics.cost'),
              data: history.map(({ figures }) => Number(figures.cost)),
              valueFormatter: money,
            },
          ]}
        />
      </Panel>
    </>
  );
}
