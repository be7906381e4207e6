import { required, TextInput } from 'react-admin';
import { PickManyInput } from '../../components/inputs.tsx';

export default function TeamInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TextInput source="description" multiline />
      <PickManyInput source="memberIds" reference="users" filter={{ isActive: true }} />
    </>
  );
}
