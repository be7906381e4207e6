import { Typography } from '@mui/material';
import { NumberInput, required, TextArrayInput, useTranslate } from 'react-admin';
import { EnumInput, Row } from '../../components/inputs.tsx';

export function PointInputs() {
  const translate = useTranslate();
  return (
    <>
      <Typography variant="subtitle2" component="h2" sx={{ mt: 2, mb: 1 }}>
        {translate('resources.supportSettings.points')}
      </Typography>
      <Row>
        <NumberInput
          source="minutesPerPoint"
          validate={required()}
          helperText="resources.supportSettings.minutesPerPointHint"
        />
        <EnumInput source="rounding" type="TimeRounding" validate={required()} />
        <NumberInput source="roundingMinutes" validate={required()} />
      </Row>
      <TextArrayInput
        source="contractAlertAddresses"
        autoSelect
        helperText="resources.supportSettings.contractAlertAddressesHint"
      />
    </>
  );
}
