import { required, TextInput, Title } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { CurrencyInput, LanguageInput, Row, TimeZoneInput } from '../../components/inputs.tsx';
import { SettingsForm } from '../../components/SettingsForm.tsx';

const ORGANIZATION = graphql(`
  query Organization {
    organization {
      id
      name
      timeZone
      currency
      language
      hostname
    }
  }
`);
const UPDATE = graphql(`
  mutation UpdateOrganization($input: UpdateOrganizationInput!) {
    updateOrganization(input: $input) {
      id
    }
  }
`);

export default function OrganizationPage() {
  const organization = useLiveQuery(ORGANIZATION, {}, { refreshOn: ['Organization'] }).data?.organization;
  return (
    <>
      <Title title="pages.organization.name" />
      <SettingsForm
        name="organization"
        record={organization}
        isReadOnly={!useCan('organization:manage')}
        save={(values) =>
          request(UPDATE, { input: toChanges('UpdateOrganizationInput', values, organization ?? {}) })
        }
      >
        <TextInput source="name" validate={required()} />
        <Row>
          <TimeZoneInput source="timeZone" validate={required()} />
          <CurrencyInput source="currency" validate={required()} />
          <LanguageInput source="language" validate={required()} />
        </Row>
        <TextInput source="hostname" helperText="resources.organization.hostnameHint" />
      </SettingsForm>
    </>
  );
}
