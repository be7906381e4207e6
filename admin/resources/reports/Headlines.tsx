import { useTranslate } from 'react-admin';
import type { ReportTotalsFragment as Totals } from '../../api/generated/graphql.ts';
import { HeadlineCards } from '../../components/HeadlineCards.tsx';
import { formatDecimal } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';
import { NO_VALUE, formatDuration, formatRating } from './insights.ts';

export function Headlines({ totals }: { totals: Totals }) {
  const translate = useTranslate();
  const note = (name: string, values: object) => translate(`reports.notes.${name}`, values);
  const share =
    totals.closed > 0
      ? (totals.closedInTime / totals.closed).toLocaleString(locale, { style: 'percent' })
      : NO_VALUE;
  const headlines = {
    opened: [totals.opened.toLocaleString(locale), note('stillOpen', { count: totals.stillOpen })],
    closed: [totals.closed.toLocaleString(locale), note('inTime', { share })],
    firstResponse: [
      formatDuration(totals.medianFirstResponseMinutes),
      note('median', { average: formatDuration(totals.averageFirstResponseMinutes) }),
    ],
    resolution: [
      formatDuration(totals.medianResolutionMinutes),
      note('median', { average: formatDuration(totals.averageResolutionMinutes) }),
    ],
    satisfaction: [
      `${formatRating(totals.averageRating)} / 5`,
      note('ratings', { smart_count: totals.ratings }),
    ],
    timeWorked: [
      formatDuration(totals.minutesWorked),
      note('points', { points: formatDecimal(totals.points, 2) }),
    ],
  };

  return <HeadlineCards messages="reports" headlines={headlines} />;
}
