import { BarChart } from '@mui/x-charts/BarChart';
import { LineChart } from '@mui/x-charts/LineChart';
import { useTranslate } from 'react-admin';
import type {
  ReportFiguresFragment as Figures,
  ReportInterval,
  ReportStepFragment as Step,
} from '../../api/generated/graphql.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useChartStyle } from './chart-style.ts';
import { formatDuration } from './insights.ts';

export default function HistoryCharts({ steps, interval }: { steps: Step[]; interval: ReportInterval }) {
  const translate = useTranslate();
  const { axis, common, bars } = useChartStyle(steps, interval);

  const counts = (name: 'opened' | 'closed') => ({
    label: translate(`reports.${name}`),
    data: steps.map(({ figures }) => figures[name]),
  });
  const hours = (name: string, minutesOf: (figures: Figures) => number | null | undefined) => ({
    label: translate(`reports.${name}`),
    data: steps.map(({ figures }) => minutesOf(figures) ?? null).map((minutes) => minutes && minutes / 60),
    valueFormatter: (value: number | null) => formatDuration(value && value * 60),
  });
  const speeds = [
    hours('firstResponse', (figures) => figures.medianFirstResponseMinutes),
    hours('resolution', (figures) => figures.medianResolutionMinutes),
  ];

  return (
    <>
      <Panel title="reports.charts.volume">
        <BarChart {...bars} series={[counts('opened'), counts('closed')]} />
      </Panel>
      <Panel title="reports.charts.speed">
        <LineChart
          {...common}
          xAxis={[{ ...axis, scaleType: 'point' }]}
          series={speeds.map((series) => ({ ...series, curve: 'linear', connectNulls: true }))}
        />
      </Panel>
      <Panel title="reports.charts.time">
        <BarChart {...bars} hideLegend series={[hours('timeWorked', (figures) => figures.minutesWorked)]} />
      </Panel>
    </>
  );
}
