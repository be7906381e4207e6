import { Typography } from '@mui/material';
import { BooleanInput, NumberInput, required, TextArrayInput, useTranslate } from 'react-admin';
import { EnumInput, Row } from '../../components/inputs.tsx';

const hint = (name: string) => `resources.supportSettings.${name}Hint`;

export function ClosureInputs() {
  const translate = useTranslate();
  const heading = (name: string) => (
    <Typography variant="subtitle2" component="h2" sx={{ mt: 2, mb: 1 }}>
      {translate(`resources.supportSettings.${name}`)}
    </Typography>
  );
  return (
    <>
      {heading('closing')}
      <NumberInput source="closureDelayHours" validate={required()} />
      <BooleanInput source="isAutoClosureOn" helperText={hint('isAutoClosureOn')} sx={{ mb: 1 }} />
      <Row>
        <NumberInput source="autoClosureWaitDays" validate={required()} />
        <NumberInput source="autoClosureWarningCount" validate={required()} />
        <NumberInput source="autoClosureIntervalDays" validate={required()} />
      </Row>
      <BooleanInput source="isRatingOn" helperText={false} />
      {heading('reports')}
      <Row>
        <EnumInput source="teamReportFrequency" type="TeamReportFrequency" validate={required()} />
        <NumberInput source="teamReportHour" validate={required()} helperText={hint('teamReportHour')} />
      </Row>
      <TextArrayInput source="teamReportAddresses" autoSelect helperText={hint('teamReportAddresses')} />
    </>
  );
}
