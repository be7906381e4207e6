import {
  ArrayInput,
  ResourceContextProvider,
  SelectInput,
  SimpleFormIterator,
  TextInput,
  required,
  type ArrayInputProps,
} from 'react-admin';
import { locale } from './locale.ts';

/** Monday first. The API counts from Sunday, and 2023 began on one. */
const DAYS = [1, 2, 3, 4, 5, 6, 0].map((id) => ({
  id,
  name: new Date(2023, 0, 1 + id).toLocaleDateString(locale, { weekday: 'long' }),
}));

export const OFFICE_HOURS = [1, 2, 3, 4, 5].map((dayOfWeek) => ({
  dayOfWeek,
  startTime: '09:00',
  endTime: '17:00',
}));

/** Plain text, because a browser's time input cannot hold 24:00. */
export function TimeOfDayInput({
  source,
  defaultValue,
}: {
  source: 'startTime' | 'endTime';
  defaultValue?: string;
}) {
  return (
    <TextInput
      source={source}
      label={`shifts.${source}`}
      placeholder="HH:MM"
      defaultValue={defaultValue}
      helperText={false}
      sx={{ maxWidth: 130 }}
    />
  );
}

/** A week of `ShiftInput`s. React-admin's rows want a resource, which a page of its own lacks. */
export function ShiftsInput({
  source = 'shifts',
  ...props
}: Partial<Pick<ArrayInputProps, 'source' | 'label' | 'defaultValue'>>) {
  return (
    <ResourceContextProvider value="shifts">
      <ArrayInput source={source} label="shifts.label" helperText="shifts.hint" {...props}>
        <SimpleFormIterator
          inline
          disableReordering
          disableClear
          sx={{ '& .RaSimpleFormIterator-line': { border: 0 } }}
        >
          <SelectInput
            source="dayOfWeek"
            label="shifts.day"
            choices={DAYS}
            translateChoice={false}
            defaultValue={1}
            validate={required()}
            helperText={false}
          />
          <TimeOfDayInput source="startTime" defaultValue="09:00" />
          <TimeOfDayInput source="endTime" defaultValue="17:00" />
        </SimpleFormIterator>
      </ArrayInput>
    </ResourceContextProvider>
  );
}
