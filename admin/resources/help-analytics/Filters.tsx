import { Box, Button } from '@mui/material';
import { useEffect } from 'react';
import { DateInput, required, SelectInput, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { Link } from 'react-router-dom';
import { RANGES, type Range } from '../reports/ranges.ts';

export interface Choice extends Partial<Record<'from' | 'to' | 'segment', string | null>> {
  range?: Range;
}

/** Events expire, so there is no "all time". */
const CHOICES = RANGES.filter((id) => id !== 'all').map((id) => ({ id, name: `reports.ranges.${id}` }));

/** Goes inside a form, and tells each change at once. */
export function Filters({ segments, onChange }: { segments: string[]; onChange: (choice: Choice) => void }) {
  const translate = useTranslate();
  const choice = useWatch<Choice>();
  useEffect(() => onChange(choice), [choice, onChange]);

  return (
    <Box
      sx={{
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        columnGap: 2,
        '&& > .ra-input': { width: 200 },
      }}
    >
      <SelectInput
        source="range"
        label="reports.range"
        choices={CHOICES}
        validate={required()}
        helperText={false}
      />
      {choice.range === 'custom' &&
        ['from', 'to'].map((source) => (
          <DateInput key={source} source={source} label={`reports.${source}`} helperText={false} />
        ))}
      <SelectInput
        source="segment"
        label="helpAnalytics.segment"
        choices={segments.map((id) => ({ id, name: id }))}
        translateChoice={false}
        emptyText="helpAnalytics.allSegments"
        helperText={false}
      />
      <Button component={Link} to="/helpEvents" size="small" sx={{ ml: 'auto' }}>
        {translate('helpAnalytics.events')}
      </Button>
    </Box>
  );
}
