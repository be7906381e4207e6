import { BooleanInput, required } from 'react-admin';
import { CreatePage } from '../../components/FormPages.tsx';
import { EditorWithFiles } from '../attachments/EditorWithFiles.tsx';
import { FillFromTemplate } from '../ticket-templates/FillFromTemplate.tsx';
import TicketInputs from './TicketInputs.tsx';

export default function TicketCreate() {
  return (
    <CreatePage>
      <TicketInputs
        request={<EditorWithFiles source="body" tools={<FillFromTemplate />} validate={required()} />}
      />
      <BooleanInput source="close" />
    </CreatePage>
  );
}
