import { required, TextInput } from 'react-admin';
import { EnumInput, Row } from '../../components/inputs.tsx';

export default function PaymentMethodInputs() {
  return (
    <Row>
      <TextInput source="name" autoFocus validate={required()} />
      <EnumInput source="kind" type="PaymentMethodKind" validate={required()} />
    </Row>
  );
}
