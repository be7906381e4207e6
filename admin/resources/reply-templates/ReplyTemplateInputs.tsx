import { required, TextInput } from 'react-admin';
import { TemplateEditor } from './TemplateEditor.tsx';

export default function ReplyTemplateInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TemplateEditor source="content" hasTicket />
    </>
  );
}
