import { Alert } from '@mui/material';
import { DateInput, required, TextInput, useRecordContext, useTranslate } from 'react-admin';
import { Row } from '../../components/inputs.tsx';
import { BillableInputs } from '../recurring-charges/BillableInputs.tsx';
import { localToday } from '../recurring-charges/days.ts';

export default function UsageInputs() {
  const translate = useTranslate();
  const isBilled = Boolean(useRecordContext()?.line);

  return (
    <>
      {isBilled && (
        <Alert severity="info" sx={{ mb: 2 }}>
          {translate('resources.usageRecords.isFrozen')}
        </Alert>
      )}
      <BillableInputs />
      <Row>
        <DateInput source="usedOn" defaultValue={localToday()} validate={required()} />
        <TextInput source="meter" helperText="resources.usageRecords.meterHint" />
      </Row>
    </>
  );
}
