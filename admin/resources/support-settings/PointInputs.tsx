import { NumberInput, required, TextArrayInput } from 'react-admin';
import { EnumInput, Row } from '../../components/inputs.tsx';

export function PointInputs() {
  return (
    <>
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
