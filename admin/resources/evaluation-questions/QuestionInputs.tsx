import { required, TextInput } from 'react-admin';
import { LanguageInput, PickManyInput } from '../../components/inputs.tsx';

export default function QuestionInputs() {
  return (
    <>
      <TextInput source="question" validate={required()} multiline />
      <PickManyInput
        source="expectedArticleIds"
        reference="articles"
        helperText="resources.evaluationQuestions.expectedHint"
      />
      <LanguageInput source="locale" />
    </>
  );
}
