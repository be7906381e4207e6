import { ArrayInput, required, SimpleFormIterator, TextInput } from 'react-admin';
import { LanguageInput, PickInput, Row } from '../../components/inputs.tsx';

export default function CollectionInputs() {
  return (
    <>
      <TextInput source="name" autoFocus validate={required()} />
      <TextInput source="description" multiline />
      <Row>
        <PickInput
          source="parentId"
          reference="articleCollections"
          helperText="resources.articleCollections.destinationHint"
        />
        <TextInput source="slug" helperText="resources.articleCollections.slugHint" />
      </Row>
      <ArrayInput source="translations" defaultValue={[]}>
        <SimpleFormIterator disableReordering disableClear>
          <Row>
            <LanguageInput source="locale" label="fields.language" validate={required()} />
            <TextInput source="name" label="fields.name" validate={required()} />
          </Row>
          <TextInput source="description" label="fields.description" multiline />
        </SimpleFormIterator>
      </ArrayInput>
    </>
  );
}
