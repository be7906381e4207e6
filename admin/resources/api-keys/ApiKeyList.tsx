import { DateTimeInput, NullableBooleanInput, TextInput, required, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ApiKeyRecordFragment as ApiKey, CreateApiKeyInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';
import { Badge, EnumField, MomentField, UserField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';

const CREATE = graphql(`
  mutation CreateApiKey($input: CreateApiKeyInput!) {
    createApiKey(input: $input) {
      secret
    }
  }
`);
const REVOKE = graphql(`
  mutation RevokeApiKey($id: ID!) {
    revokeApiKey(id: $id) {
      id
    }
  }
`);

function NewKeyButton() {
  const showSecret = useShowSecret();
  return (
    <FormButton
      label="resources.apiKeys.create"
      variant="contained"
      submit={async (values) => {
        const { createApiKey } = await request(CREATE, {
          input: toInput<CreateApiKeyInput>('CreateApiKeyInput', values),
        });
        showSecret('resources.apiKeys.secret', createApiKey.secret);
      }}
    >
      <TextInput source="name" autoFocus validate={required()} />
      <EnumInput source="role" type="Role" helperText="resources.apiKeys.roleHint" />
      <DateTimeInput source="expiresAt" />
    </FormButton>
  );
}

export default function ApiKeyList() {
  const translate = useTranslate();
  return (
    <ListPage
      filters={[<PickInput source="userId" reference="users" />, <NullableBooleanInput source="isRevoked" />]}
      actions={<NewKeyButton />}
    >
      <Column source="name" />
      <Column source="prefix" />
      <Column source="user" field={UserField} />
      <Column source="role">
        <EnumField source="role" type="Role" />
      </Column>
      <Column source="lastUsedAt" field={MomentField} />
      <Column source="expiresAt" field={MomentField} />
      <Column<ApiKey>
        align="right"
        render={({ id, revokedAt }) =>
          revokedAt ? (
            <Badge label={translate('resources.apiKeys.revoked')} />
          ) : (
            <ActionButton
              label="resources.apiKeys.revoke"
              confirm="resources.apiKeys.revokeWarning"
              color="error"
              act={() => request(REVOKE, { id })}
            />
          )
        }
      />
    </ListPage>
  );
}
