import { required, TextInput } from 'react-admin';
import { DecimalInput, EnumInput, Row } from '../../components/inputs.tsx';

export default function VatRateInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <Row>
        <DecimalInput source="rate" validate={required()} helperText="resources.vatRates.rateHint" />
        <EnumInput source="category" type="VatCategory" defaultValue="STANDARD" validate={required()} />
      </Row>
      <TextInput source="exemptionReason" helperText="resources.vatRates.reasonHint" />
    </>
  );
}
