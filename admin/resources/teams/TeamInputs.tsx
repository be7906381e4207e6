import { NumberInput, required, TextInput } from 'react-admin';
import { EnumInput, PickManyInput, Row } from '../../components/inputs.tsx';

export default function TeamInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TextInput source="description" multiline />
      <PickManyInput source="memberIds" reference="users" filter={{ isActive: true }} />
      <Row>
        <EnumInput
          source="assignment"
          type="TeamAssignment"
          defaultValue="MANUAL"
          helperText="resources.teams.assignmentHint"
          validate={required()}
        />
        <NumberInput source="maxOpenTickets" helperText="resources.teams.capHint" />
      </Row>
    </>
  );
}
