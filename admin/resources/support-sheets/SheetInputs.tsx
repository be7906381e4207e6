import { required, TextInput } from 'react-admin';
import { PickInput, Row } from '../../components/inputs.tsx';
import { RichTextInput } from '../../components/RichTextInput.tsx';

export default function SheetInputs() {
  return (
    <>
      <Row>
        <TextInput source="title" autoFocus validate={required()} />
        <PickInput source="customerId" reference="customers" validate={required()} />
      </Row>
      <RichTextInput source="content" minHeight={260} validate={required()} />
    </>
  );
}
