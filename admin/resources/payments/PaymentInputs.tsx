import { TextInput } from 'react-admin';
import { PickInput, Row } from '../../components/inputs.tsx';

export default function PaymentInputs() {
  return (
    <>
      <Row>
        <PickInput source="paymentMethodId" reference="paymentMethods" />
        <TextInput source="reference" helperText="resources.payments.referenceHint" />
      </Row>
      <TextInput source="note" multiline />
    </>
  );
}
