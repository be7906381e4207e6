import { Box, TableCell, TableRow } from '@mui/material';
import { useTranslate } from 'react-admin';
import { DayBar } from './DayBar.tsx';
import { gapsIn, timesOf, within, type Range } from './week.ts';

/** When nobody is on shift. A gap between two shifts is marked, as it is rarely meant. */
export function CoverRow({
  days,
  stretches,
}: {
  days: Range[];
  stretches: { start: string; end: string }[];
}) {
  const translate = useTranslate();
  return (
    <TableRow sx={{ bgcolor: 'background.default' }}>
      <TableCell component="th" scope="row" sx={{ fontWeight: 600 }}>
        {translate('pages.shifts.cover')}
      </TableCell>
      {days.map((day) => {
        const ranges = within(day, stretches);
        const gaps = gapsIn(day, ranges);
        const isBetween = (gap: Range) => gap.start > day.start && gap.end < day.end;
        return (
          <TableCell key={day.start}>
            <Box sx={{ p: 1, typography: 'caption', color: 'text.secondary' }}>
              <DayBar day={day} ranges={ranges} showsGaps />
              {gaps.length === 0 && translate('pages.shifts.covered')}
              {ranges.length === 0
                ? translate('pages.shifts.uncovered')
                : gaps.map((gap) => (
                    <Box
                      key={gap.start}
                      sx={isBetween(gap) ? { color: 'error.main', fontWeight: 600 } : undefined}
                    >
                      {translate('pages.shifts.gap', { times: timesOf(day, gap) })}
                    </Box>
                  ))}
            </Box>
          </TableCell>
        );
      })}
    </TableRow>
  );
}
