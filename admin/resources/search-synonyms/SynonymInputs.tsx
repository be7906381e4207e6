import { required, TextArrayInput } from 'react-admin';

export default function SynonymInputs() {
  return (
    <TextArrayInput
      source="terms"
      autoSelect
      validate={required()}
      helperText="resources.searchSynonyms.termsHint"
    />
  );
}
