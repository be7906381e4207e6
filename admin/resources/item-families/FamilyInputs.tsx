import { required, TextInput } from 'react-admin';

export default function FamilyInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TextInput source="description" multiline minRows={2} />
    </>
  );
}
