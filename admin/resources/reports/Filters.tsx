import { Box } from '@mui/material';
import { useEffect } from 'react';
import { DateInput, required, SelectInput } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { PickInput } from '../../components/inputs.tsx';
import { RANGES, type Range } from './ranges.ts';

export interface Choice extends Partial<
  Record<'from' | 'to' | 'teamId' | 'assigneeId' | 'customerId', string | null>
> {
  range?: Range;
}

const CHOICES = RANGES.map((id) => ({ id, name: `reports.ranges.${id}` }));
const PICKERS = [
  ['team', 'teams'],
  ['assignee', 'users'],
  ['customer', 'customers'],
] as const;

/** Goes inside a form, and tells each change at once. */
export function Filters({ onChange }: { onChange: (choice: Choice) => void }) {
  const choice = useWatch<Choice>();
  useEffect(() => onChange(choice), [choice, onChange]);

  return (
    <Box sx={{ display: 'grid', columnGap: 2, gridTemplateColumns: 'repeat(auto-fit, minmax(160px, 1fr))' }}>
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
      {PICKERS.map(([name, reference]) => (
        <PickInput
          key={name}
          source={`${name}Id`}
          reference={reference}
          label={`reports.${name}`}
          helperText={false}
        />
      ))}
    </Box>
  );
}
