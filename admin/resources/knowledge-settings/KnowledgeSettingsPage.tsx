import { BooleanInput, NumberInput, required, TextInput, Title } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Row } from '../../components/inputs.tsx';
import { SettingsForm } from '../../components/SettingsForm.tsx';

const SETTINGS = graphql(`
  query KnowledgeSettings {
    knowledgeSettings {
      id
      helpCentreTitle
      color
      isIndexable
      reviewAfterDays
      semanticWeight
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateKnowledgeSettings($input: UpdateKnowledgeSettingsInput!) {
    updateKnowledgeSettings(input: $input) {
      id
    }
  }
`);

const hint = (name: string) => `resources.knowledgeSettings.${name}Hint`;

export default function KnowledgeSettingsPage() {
  const settings = useLiveQuery(SETTINGS, {}, { refreshOn: ['KnowledgeSettings'] }).data?.knowledgeSettings;
  return (
    <>
      <Title title="pages.knowledgeSettings.name" />
      <SettingsForm
        name="knowledgeSettings"
        record={settings}
        save={(values) =>
          request(UPDATE, { input: toChanges('UpdateKnowledgeSettingsInput', values, settings ?? {}) })
        }
      >
        <Row>
          <TextInput source="helpCentreTitle" helperText={hint('helpCentreTitle')} />
          <TextInput source="color" type="color" />
        </Row>
        <BooleanInput source="isIndexable" />
        <Row>
          <NumberInput source="reviewAfterDays" validate={required()} helperText={hint('reviewAfterDays')} />
          <NumberInput
            source="semanticWeight"
            min={0}
            max={1}
            step={0.05}
            validate={required()}
            helperText={hint('semanticWeight')}
          />
        </Row>
      </SettingsForm>
    </>
  );
}
