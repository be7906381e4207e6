import { Box } from '@mui/material';
import { BooleanInput, required, TextArrayInput, TextInput, useRecordContext } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { EnumInput, LanguageInput, PickInput, PickManyInput, Row } from '../../components/inputs.tsx';
import { ArticleEditor } from './editor/ArticleEditor.tsx';

export const FORM_WIDTH = { maxWidth: 1280, mt: 1 };

export function ArticleInputs() {
  const { organization } = useSession();
  const isSaved = useRecordContext()?.id !== undefined;

  return (
    <Box
      sx={{
        width: '100%',
        display: 'grid',
        columnGap: 3,
        gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 1fr) 320px' },
      }}
    >
      <div>
        <TextInput source="title" autoFocus validate={required()} helperText={false} />
        <TextInput source="excerpt" multiline helperText="resources.articles.excerptHint" />
        <ArticleEditor />
        {isSaved && <TextInput source="changeSummary" helperText="resources.articles.changeSummaryHint" />}
      </div>
      <div>
        <Row>
          <EnumInput source="status" type="ArticleStatus" defaultValue="DRAFT" validate={required()} />
          <EnumInput
            source="visibility"
            type="ArticleVisibility"
            defaultValue="PUBLIC"
            validate={required()}
          />
        </Row>
        <PickInput source="collectionId" reference="articleCollections" />
        <TextInput source="slug" helperText={`resources.articles.${isSaved ? 'newSlugHint' : 'slugHint'}`} />
        <TextArrayInput source="keywords" autoSelect helperText="resources.articles.keywordsHint" />
        <PickManyInput source="relatedArticleIds" reference="articles" />
        <LanguageInput source="locale" defaultValue={organization.language} validate={required()} />
        <PickInput source="translationOfId" reference="articles" />
        <PickInput source="ownerId" reference="users" helperText="resources.articles.ownerHint" />
        <BooleanInput source="isFeatured" helperText={false} />
      </div>
    </Box>
  );
}
