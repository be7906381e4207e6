import { alpha, Box } from '@mui/material';
import type { Range } from './week.ts';

/** A day from left to right, with its working time filled in. With `showsGaps`, the rest stands out. */
export function DayBar({ day, ranges, showsGaps }: { day: Range; ranges: Range[]; showsGaps?: boolean }) {
  const percent = (length: number) => `${(100 * length) / (day.end - day.start)}%`;
  return (
    <Box
      aria-hidden
      sx={{
        position: 'relative',
        height: 10,
        mb: 0.5,
        borderRadius: 0.5,
        overflow: 'hidden',
        bgcolor: ({ palette }) => (showsGaps ? alpha(palette.error.main, 0.3) : palette.action.hover),
      }}
    >
      {ranges.map(({ start, end }, index) => (
        <Box
          key={index}
          sx={{ position: 'absolute', insetBlock: 0, bgcolor: 'primary.main' }}
          style={{ left: percent(start - day.start), width: percent(end - start) }}
        />
      ))}
    </Box>
  );
}
