import { Box, Card, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import {
  EditButton,
  FieldTitle,
  RecordRepresentation,
  Show,
  useFieldValue,
  useRecordContext,
  useResourceDefinition,
  useTranslate,
} from 'react-admin';

interface Props {
  /** Beside the heading: a badge or two. */
  badges?: ReactNode;
  /** Buttons besides "Edit". */
  actions?: ReactNode;
  aside?: ReactNode;
  children: ReactNode;
}

function Content({ badges, actions, aside, children }: Props) {
  const { hasEdit } = useResourceDefinition();
  if (!useRecordContext()) return null;

  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, mb: 2 }}>
        <Typography variant="h5" component="h2" sx={{ overflowWrap: 'anywhere' }}>
          <RecordRepresentation />
        </Typography>
        {badges}
        <Stack direction="row" sx={{ ml: 'auto', gap: 1, flexWrap: 'wrap' }}>
          {actions}
          {hasEdit && <EditButton />}
        </Stack>
      </Stack>
      <Box
        sx={{
          display: 'grid',
          gap: 2,
          alignItems: 'start',
          gridTemplateColumns: {
            xs: 'minmax(0, 1fr)',
            lg: aside ? 'minmax(0, 1fr) 320px' : 'minmax(0, 1fr)',
          },
        }}
      >
        <Stack sx={{ gap: 2 }}>{children}</Stack>
        {aside && <Stack sx={{ gap: 2 }}>{aside}</Stack>}
      </Box>
    </>
  );
}

/** A record's page: its name, its actions, and panels. Everything inside has the record in context. */
export function ShowPage(props: Props) {
  const translate = useTranslate();
  const { name } = useResourceDefinition();
  return (
    <Show component="div" actions={false} title={translate(`resources.${name}.name`, { smart_count: 1 })}>
      <Content {...props} />
    </Show>
  );
}

interface PanelProps {
  /** A message key. */
  title?: string;
  actions?: ReactNode;
  /** For a table, which brings its own padding. */
  isFlush?: boolean;
  children: ReactNode;
}

export function Panel({ title, actions, isFlush, children }: PanelProps) {
  const heading = useTranslate()(title ?? '', { smart_count: 2 });
  return (
    <Card component="section" aria-label={title && heading}>
      {title && (
        <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, pt: 1, minHeight: 40 }}>
          <Typography variant="subtitle2" component="h3" sx={{ mr: 'auto' }}>
            {heading}
          </Typography>
          {actions}
        </Stack>
      )}
      <Box
        sx={isFlush ? { overflowX: 'auto', mb: '-1px' } : { p: 2, pt: title ? 0.5 : 2, typography: 'body2' }}
      >
        {children}
      </Box>
    </Card>
  );
}

export function Details({ children }: { children: ReactNode }) {
  return (
    <Box
      component="dl"
      sx={{
        m: 0,
        display: 'grid',
        gridTemplateColumns: 'fit-content(45%) minmax(0, 1fr)',
        gap: '8px 20px',
        alignItems: 'baseline',
      }}
    >
      {children}
    </Box>
  );
}

/** One line of `Details`. It is left out while its source has no value. */
export function Detail({
  source,
  label,
  children,
}: {
  source: string;
  label?: string;
  children?: ReactNode;
}) {
  const value = useFieldValue({ source }) as string | string[] | null | undefined;
  if (value === null || value === undefined || value.length === 0) return null;
  return (
    <>
      <Box component="dt" sx={{ color: 'text.secondary' }}>
        <FieldTitle source={source} label={label} />
      </Box>
      <Box component="dd" sx={{ m: 0, overflowWrap: 'anywhere' }}>
        {children ?? [value].flat().join(', ')}
      </Box>
    </>
  );
}
