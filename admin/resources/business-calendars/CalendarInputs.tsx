import { ArrayInput, BooleanInput, DateInput, required, SimpleFormIterator, TextInput } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { Row, TimeZoneInput } from '../../components/inputs.tsx';
import { OFFICE_HOURS, ShiftsInput } from '../../components/ShiftsInput.tsx';

const FIELDS = 'resources.businessCalendars.fields';

export default function CalendarInputs() {
  const { timeZone } = useSession().organization;
  return (
    <>
      <Row>
        <TextInput source="name" validate={required()} />
        <TimeZoneInput source="timeZone" defaultValue={timeZone} validate={required()} />
      </Row>
      <ShiftsInput label={`${FIELDS}.shifts`} defaultValue={OFFICE_HOURS} />
      <ArrayInput source="holidays" helperText="resources.businessCalendars.holidaysHint" sx={{ mt: 2 }}>
        <SimpleFormIterator
          inline
          disableReordering
          disableClear
          sx={{ '& .RaSimpleFormIterator-line': { border: 0 } }}
        >
          <DateInput
            source="date"
            label={`${FIELDS}.date`}
            validate={required()}
            helperText={false}
            sx={{ width: 170 }}
          />
          <TextInput
            source="name"
            label="resources.businessCalendars.holiday"
            validate={required()}
            helperText={false}
            sx={{ flex: 1 }}
          />
          <BooleanInput
            source="isObservance"
            label={`${FIELDS}.isObservance`}
            helperText={false}
            sx={{ alignSelf: 'center' }}
          />
        </SimpleFormIterator>
      </ArrayInput>
    </>
  );
}
