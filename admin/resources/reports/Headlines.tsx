import { Box, Card, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { ReportTotalsFragment as Totals } from '../../api/generated/graphql.ts';
import { formatDecimal } from '../../components/format.ts';
import { formatDuration, formatRating, NO_VALUE } from './insights.ts';

export function Headlines({ totals }: { totals: Totals }) {
  const translate = useTranslate();
  const note = (name: string, values: object) => translate(`reports.notes.${name}`, values);
  const share =
    totals.closed > 0
      ? (totals.closedInTime / totals.closed).toLocaleString(undefined, { style: 'percent' })
      : NO_VALUE;
  const headlines = {
    opened: [totals.opened.toLocaleString(), note('stillOpen', { count: totals.stillOpen })],
    closed: [totals.closed.toLocaleString(), note('inTime', { share })],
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

  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2,
        gridTemplateColumns: { xs: 'repeat(2, 1fr)', sm: 'repeat(3, 1fr)', lg: 'repeat(6, 1fr)' },
      }}
    >
      {Object.entries(headlines).map(([name, [value, remark]]) => (
        <Card key={name} role="group" aria-label={translate(`reports.${name}`)} sx={{ p: 1.5 }}>
          <Typography variant="body2" color="textSecondary">
            {translate(`reports.${name}`)}
          </Typography>
          <Typography variant="h5" component="p">
            {value}
          </Typography>
          <Typography variant="caption" color="textSecondary">
            {remark}
          </Typography>
        </Card>
      ))}
    </Box>
  );
}
