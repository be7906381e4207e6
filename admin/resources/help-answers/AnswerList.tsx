import { BooleanInput, NullableBooleanInput, TextInput } from 'react-admin';
import type { HelpAnswerRecordFragment as Answer } from '../../api/generated/graphql.ts';
import { MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Verdict } from '../article-feedback/Verdict.tsx';
import { ConfidenceField, KindField } from './fields.tsx';

const MAX_SHOWN_CHARACTERS = 160;

const shortened = (text: string) =>
  text.length > MAX_SHOWN_CHARACTERS ? `${[...text].slice(0, MAX_SHOWN_CHARACTERS).join('')}…` : text;

const filters = [
  <EnumInput source="kind" type="HelpAnswerKind" alwaysOn />,
  <NullableBooleanInput
    source="isHelpful"
    trueLabel="resources.articleFeedbacks.helpful"
    falseLabel="resources.articleFeedbacks.unhelpful"
    alwaysOn
  />,
  <BooleanInput source="hasFallback" defaultValue />,
  <TextInput source="segment" />,
];

export default function AnswerList() {
  return (
    <ListPage filters={filters}>
      <Column<Answer>
        source="question"
        sx={{ overflowWrap: 'anywhere', width: '45%' }}
        render={({ question }) => shortened(question)}
      />
      <Column source="kind">
        <KindField />
      </Column>
      <Column source="confidence">
        <ConfidenceField />
      </Column>
      <Column<Answer>
        source="isHelpful"
        render={({ isHelpful }) => typeof isHelpful === 'boolean' && <Verdict isHelpful={isHelpful} />}
      />
      <Column source="segment" />
      <Column source="createdAt">
        <MomentField source="createdAt" />
      </Column>
    </ListPage>
  );
}
