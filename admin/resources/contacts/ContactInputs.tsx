import { TextInput } from 'react-admin';
import { PickInput, Row } from '../../components/inputs.tsx';

export default function ContactInputs() {
  return (
    <>
      <TextInput source="name" autoFocus />
      <Row>
        <TextInput source="email" />
        <TextInput source="phone" type="tel" />
      </Row>
      <PickInput source="customerId" reference="customers" />
    </>
  );
}
