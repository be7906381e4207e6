import { alpha, Box, Chip, type Theme } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';
import { Link, RecordContextProvider, useFieldValue, useTranslate, type RaRecord } from 'react-admin';
import { pathOf, resourceNamed } from '../shell/features.ts';
import { Slot } from '../shell/Slot.tsx';
import { countryName, formatInstant, formatRelative } from './format.ts';
import { useNow } from './use-now.ts';

export type Tone = 'primary' | 'success' | 'warning' | 'error' | 'info';

interface Source {
  source: string;
}

/** A state, in words. `color` is a colour that a user chose: it goes in a dot, so any choice stays readable. */
export function Badge({ label, tone, color }: { label: ReactNode; tone?: Tone; color?: string | null }) {
  const toned = tone && {
    color: `${tone}.main`,
    bgcolor: ({ palette }: Theme) => alpha(palette[tone].main, 0.1),
  };
  const dot = (
    <Box sx={{ width: 8, height: 8, borderRadius: 4, bgcolor: color, flexShrink: 0, '&&': { ml: 1 } }} />
  );
  return (
    <Chip
      size="small"
      label={label}
      icon={color ? dot : undefined}
      sx={{ fontWeight: 550, height: 22, cursor: 'inherit', ...toned }}
    />
  );
}

/** An enum's value, worded by `enums.<type>.<value>`. With `tones` it is a badge. */
export function EnumField({ source, type, tones }: Source & { type: string; tones?: Record<string, Tone> }) {
  const translate = useTranslate();
  const value = useFieldValue({ source }) as string | null;
  if (!value) return null;
  const label = translate(`enums.${type}.${value}`);
  return tones ? <Badge label={label} tone={tones[value]} /> : label;
}

export function YesNoField({ source }: Source) {
  return useTranslate()(useFieldValue({ source }) ? 'common.yes' : 'common.no');
}

/** "5 min ago", with the exact time on hover. */
export function Moment({ at }: { at: string }) {
  const now = useNow();
  return (
    <time dateTime={at} title={formatInstant(at)} style={{ whiteSpace: 'nowrap' }}>
      {formatRelative(at, now)}
    </time>
  );
}

export function MomentField({ source }: Source) {
  const at = useFieldValue({ source }) as string | null;
  return at ? <Moment at={at} /> : null;
}

export function InstantField({ source }: Source) {
  const at = useFieldValue({ source }) as string | null;
  return at ? formatInstant(at) : null;
}

/** A link to a record of another resource, by its label. The record must have the fields that make it. */
export function RecordLink({
  resource,
  record,
}: {
  resource: string;
  record: { id: string } | null | undefined;
}) {
  if (!record) return null;
  const definition = resourceNamed(resource);
  return (
    <Link to={pathOf(definition, record.id)} onClick={(event: MouseEvent) => event.stopPropagation()}>
      {definition.label(record as never)}
    </Link>
  );
}

export function LinkField({ source, resource }: Source & { resource: string }) {
  return <RecordLink resource={resource} record={useFieldValue({ source }) as { id: string } | null} />;
}

/** A user's name, with whatever other features show beside it. */
export function UserName({ user }: { user: { id: string; name: string } | null | undefined }) {
  if (!user) return null;
  return (
    <Box
      component="span"
      sx={{ display: 'inline-flex', alignItems: 'center', gap: 0.75, whiteSpace: 'nowrap' }}
    >
      <RecordContextProvider<RaRecord> value={user}>
        <Slot name="userName" />
      </RecordContextProvider>
      {user.name}
    </Box>
  );
}

export function UserField({ source }: Source) {
  return <UserName user={useFieldValue({ source }) as { id: string; name: string } | null} />;
}

export function AddressField({ source }: Source) {
  const address = useFieldValue({ source }) as Record<
    'street' | 'postalCode' | 'city' | 'countryCode',
    string
  > | null;
  if (!address) return null;
  return (
    <span style={{ whiteSpace: 'pre-line' }}>
      {`${address.street}\n${address.postalCode} ${address.city}\n${countryName(address.countryCode)}`}
    </span>
  );
}
