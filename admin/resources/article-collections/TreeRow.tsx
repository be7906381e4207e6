import { Stack } from '@mui/material';
import type { ReactNode } from 'react';

export const PLAIN_LIST = { listStyle: 'none', m: 0, p: 0 };

export function TreeRow({
  depth,
  buttons,
  children,
}: {
  depth: number;
  buttons?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Stack
      direction="row"
      sx={{
        alignItems: 'center',
        gap: 1,
        minHeight: 42,
        pl: { xs: 1 + depth * 1.5, sm: 1 + depth * 3.5 },
        pr: 1,
        borderTop: 1,
        borderColor: 'divider',
        typography: 'body2',
        overflowWrap: 'anywhere',
        '&:hover, &:focus-within': { bgcolor: 'action.hover' },
      }}
    >
      {children}
      <Stack direction="row" sx={{ ml: 'auto' }}>
        {buttons}
      </Stack>
    </Stack>
  );
}
