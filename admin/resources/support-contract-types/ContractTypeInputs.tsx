import { required, TextInput } from 'react-admin';

export default function ContractTypeInputs() {
  return (
    <>
      <TextInput source="name" validate={required()} autoFocus />
      <TextInput source="description" multiline />
    </>
  );
}
