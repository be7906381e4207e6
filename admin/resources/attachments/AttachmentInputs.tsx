import { required, TextInput } from 'react-admin';

export default function AttachmentInputs() {
  return (
    <>
      <TextInput source="filename" validate={required()} />
      <TextInput source="description" multiline />
    </>
  );
}
