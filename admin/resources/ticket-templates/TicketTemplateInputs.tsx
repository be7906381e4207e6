import { required, TextArrayInput, TextInput } from 'react-admin';
import { PickInput, Row } from '../../components/inputs.tsx';
import { TemplateEditor } from '../reply-templates/TemplateEditor.tsx';

export default function TicketTemplateInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TextInput source="subject" validate={required()} />
      <TemplateEditor source="body" />
      <Row>
        <PickInput source="teamId" reference="teams" />
        <PickInput source="categoryId" reference="ticketCategories" />
        <PickInput source="priorityId" reference="ticketPriorities" />
      </Row>
      <TextArrayInput source="tags" autoSelect />
    </>
  );
}
