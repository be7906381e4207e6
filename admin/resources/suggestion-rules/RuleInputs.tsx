import { required, TextInput } from 'react-admin';
import { PickManyInput, Row } from '../../components/inputs.tsx';

export default function RuleInputs() {
  return (
    <>
      <Row>
        <TextInput source="route" helperText="resources.suggestionRules.routeHint" />
        <TextInput source="segment" helperText="resources.suggestionRules.segmentHint" />
      </Row>
      <PickManyInput
        source="articleIds"
        reference="articles"
        validate={required()}
        helperText="resources.suggestionRules.articlesHint"
      />
    </>
  );
}
