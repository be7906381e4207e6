import { useTheme } from '@mui/material';
import { BarChart } from '@mui/x-charts/BarChart';
import { LineChart } from '@mui/x-charts/LineChart';
import { useTranslate } from 'react-admin';
import type {
  ReportFiguresFragment as Figures,
  ReportInterval,
  ReportStepFragment as Step,
} from '../../api/generated/graphql.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { formatDuration } from './insights.ts';

export default function HistoryCharts({ steps, interval }: { steps: Step[]; interval: ReportInterval }) {
  const translate = useTranslate();
  const { palette } = useTheme();
  const dates = new Intl.DateTimeFormat(undefined, {
    timeZone: 'UTC',
    month: 'short',
    ...(interval === 'MONTH' ? { year: 'numeric' } : { day: 'numeric' }),
  });
  const axis = {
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
