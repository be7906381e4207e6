import { Alert, Box, Stack, Typography } from '@mui/material';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';

/** A form leaves an empty input as an empty string or null, and the API wants it left out. */
export function filled<Given extends object>(values: Given): Given {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== '' && value !== null),
  ) as Given;
}

export function Buttons({ children }: { children: ReactNode }) {
  return (
    <Stack direction="row" sx={{ gap: 0.5, flexWrap: 'wrap', ml: -0.5 }}>
      {children}
    </Stack>
  );
}

export function Hint({ text }: { text: string }) {
  return (
    <Typography variant="body2" color="textSecondary" sx={{ mb: 1 }}>
      {useTranslate()(text)}
    </Typography>
  );
}

interface LinesProps<Item> {
  query: UseQueryResult;
  items: Item[] | null | undefined;
  text: (item: Item) => ReactNode;
  actions?: (item: Item) => ReactNode;
}

/** A list that is read from Twikey, or the reason why it could not be. */
export function Lines<Item>({ query, items, text, actions }: LinesProps<Item>) {
  if (query.error) return <Alert severity="warning">{query.error.message}</Alert>;
  if (!items?.length) return <Hint text={query.isPending ? 'twikey.asking' : 'common.nothingYet'} />;
  return (
    <Box component="ul" sx={{ m: 0, p: 0, listStyle: 'none' }}>
      {items.map((item, index) => (
        <Stack
          key={index}
          component="li"
          direction="row"
          sx={{
            alignItems: 'center',
            flexWrap: 'wrap',
            gap: 0.5,
            py: 0.5,
            borderTop: 1,
            borderColor: 'divider',
          }}
        >
          <Box sx={{ mr: 'auto', overflowWrap: 'anywhere' }}>{text(item)}</Box>
          {actions?.(item)}
        </Stack>
      ))}
    </Box>
  );
}
