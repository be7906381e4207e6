import { required, TextInput } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { EnumInput, LanguageInput, Row } from '../../components/inputs.tsx';
import { RichTextInput } from '../../components/RichTextInput.tsx';

export default function ArticleInputs() {
  const { organization } = useSession();
  return (
    <>
      <TextInput source="title" autoFocus validate={required()} />
      <TextInput source="excerpt" multiline helperText="resources.articles.excerptHint" />
      <RichTextInput source="content" minHeight={320} validate={required()} />
      <Row>
        <TextInput source="slug" helperText="resources.articles.slugHint" />
        <LanguageInput source="locale" defaultValue={organization.language} validate={required()} />
        <EnumInput source="status" type="ArticleStatus" defaultValue="DRAFT" validate={required()} />
      </Row>
    </>
  );
}
