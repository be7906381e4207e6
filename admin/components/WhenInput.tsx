import { Chip, Stack } from '@mui/material';
import { useState } from 'react';
import { DateTimeInput, required, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatInstant } from './format.ts';
import { presetsFrom } from './time-presets.ts';

/** A time in the future, in the browser's zone, with the usual choices one click away. */
export function WhenInput({ source, label }: { source: string; label: string }) {
  const translate = useTranslate();
  const { setValue } = useFormContext();
  const value = useWatch({ name: source }) as string | undefined;
  const [presets] = useState(() => Object.entries(presetsFrom(new Date())));

  return (
    <>
      <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.75, mb: 1.5 }}>
        {presets.map(([name, at]) => (
          <Chip
            key={name}
            label={translate(`timePresets.${name}`)}
            title={formatInstant(at)}
            aria-pressed={value === at}
            color={value === at ? 'primary' : 'default'}
            onClick={() => setValue(source, at, { shouldDirty: true, shouldValidate: true })}
          />
        ))}
      </Stack>
      <DateTimeInput source={source} label={label} validate={required()} />
    </>
  );
}
