import { required, TextArrayInput, TextInput } from 'react-admin';
import { AddressInputs, LanguageInput, Row } from '../../components/inputs.tsx';

export default function CustomerInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <AddressInputs />
      <Row>
        <TextInput source="vatNumber" />
        <LanguageInput source="language" />
      </Row>
      <TextArrayInput source="mailDomains" autoSelect helperText="resources.customers.mailDomainsHint" />
    </>
  );
}
