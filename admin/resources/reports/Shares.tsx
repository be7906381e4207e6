import { Box, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { locale } from '../../components/locale.ts';

export interface Share {
  name?: string | null;
  color?: string | null;
  count: number;
}

/** Bars with their names and counts as text, so that they read without colour too. */
export function Shares({
  title,
  shares,
  rowGap = 1.25,
}: {
  title: string;
  shares: Share[];
  rowGap?: number;
}) {
  const translate = useTranslate();
  const most = Math.max(0, ...shares.map(({ count }) => count));

  return (
    <Panel title={title}>
      {most === 0 ? (
        <Typography variant="body2" color="textSecondary">
          {translate('reports.charts.empty')}
        </Typography>
      ) : (
        <Box
          component="ul"
          sx={{
            display: 'grid',
            gridTemplateColumns: 'fit-content(45%) 1fr auto',
            columnGap: 1.5,
            rowGap,
            m: 0,
            mt: 1,
            p: 0,
          }}
        >
          {shares.map(({ name, color, count }) => (
            <Box
              component="li"
              key={name ?? ''}
              sx={{
                display: 'grid',
                gridColumn: '1 / -1',
                gridTemplateColumns: 'subgrid',
                alignItems: 'center',
              }}
            >
              <Typography variant="body2" noWrap>
                {name ?? translate('common.none')}
              </Typography>
              <Box
                sx={{ height: 12, borderRadius: 0.5, bgcolor: color ?? 'primary.main' }}
                style={{ width: `${(100 * count) / most}%` }}
              />
              <Box sx={{ textAlign: 'right', fontVariantNumeric: 'tabular-nums' }}>
                {count.toLocaleString(locale)}
              </Box>
            </Box>
          ))}
        </Box>
      )}
    </Panel>
  );
}
