import { Typography } from '@mui/material';
import {
  ArrayInput,
  BooleanInput,
  NumberInput,
  required,
  SimpleFormIterator,
  TextInput,
  Title,
  useTranslate,
} from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { DecimalInput, Row } from '../../components/inputs.tsx';
import { SettingsForm } from '../../components/SettingsForm.tsx';
import { Installation } from './Installation.tsx';

const SETTINGS = graphql(`
  query WidgetSettings {
    widgetSettings {
      id
      scriptUrl
      hasIdentitySecret
      isAnswering
      isEscalating
      isIdentityRequired
      opensTicketsForWrongAnswers
      minConfidence
      dailyTokenBudget
      inputTokenPrice
      outputTokenPrice
      retentionDays
      links {
        label
        url
      }
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateWidgetSettings($input: UpdateWidgetSettingsInput!) {
    updateWidgetSettings(input: $input) {
      id
    }
  }
`);

const KEY = 'resources.widgetSettings';

function Heading({ name }: { name: string }) {
  return (
    <Typography variant="h6" component="h2" sx={{ '&:not(:first-of-type)': { mt: 2 } }}>
      {useTranslate()(`${KEY}.${name}`)}
    </Typography>
  );
}

export default function WidgetSettingsPage() {
  const settings = useLiveQuery(SETTINGS, {}, { refreshOn: ['WidgetSettings'] }).data?.widgetSettings;
  const priceHint = useTranslate()(`${KEY}.priceHint`, { currency: useSession().organization.currency });
  const number = (source: string) => ({ source, validate: required(), helperText: `${KEY}.${source}Hint` });

  return (
    <>
      <Title title="pages.widgetSettings.name" />
      {settings && <Installation {...settings} />}
      <SettingsForm
        name="widgetSettings"
        record={settings}
        save={(values) =>
          request(UPDATE, { input: toChanges('UpdateWidgetSettingsInput', values, settings ?? {}) })
        }
      >
        <Heading name="answers" />
        <BooleanInput source="isAnswering" helperText={false} />
        <BooleanInput source="opensTicketsForWrongAnswers" helperText={false} sx={{ mb: 1 }} />
        <Row>
          <NumberInput {...number('minConfidence')} min={0} max={1} step="any" />
          <NumberInput {...number('dailyTokenBudget')} min={0} />
        </Row>
        <Row>
          <DecimalInput source="inputTokenPrice" validate={required()} helperText={priceHint} />
          <DecimalInput source="outputTokenPrice" validate={required()} helperText={priceHint} />
        </Row>

        <Heading name="tickets" />
        <BooleanInput source="isEscalating" helperText={false} />
        <BooleanInput source="isIdentityRequired" helperText={false} />

        <Heading name="links" />
        <ArrayInput source="links" label={false} helperText={`${KEY}.linksHint`}>
          <SimpleFormIterator inline disableClear sx={{ '& .RaSimpleFormIterator-line': { border: 0 } }}>
            <TextInput
              source="label"
              label={`${KEY}.fields.label`}
              validate={required()}
              helperText={false}
              sx={{ maxWidth: 220 }}
            />
            <TextInput source="url" label={`${KEY}.fields.url`} validate={required()} helperText={false} />
          </SimpleFormIterator>
        </ArrayInput>

        <Heading name="analytics" />
        <NumberInput {...number('retentionDays')} min={1} sx={{ maxWidth: 385 }} />
      </SettingsForm>
    </>
  );
}
