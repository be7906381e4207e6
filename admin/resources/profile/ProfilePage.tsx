import { Box, Stack } from '@mui/material';
import { PasswordInput, required, TextInput, Title } from 'react-admin';
import { post, request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { toChanges } from '../../api/inputs.ts';
import { useCan, useSession } from '../../api/session.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { LanguageInput } from '../../components/inputs.tsx';
import { SettingsForm } from '../../components/SettingsForm.tsx';
import { NewPasswordInput } from '../../sign-in/PasswordPages.tsx';
import { AvatarPanel } from './AvatarPanel.tsx';
import { TwoFactorPanel } from './TwoFactorPanel.tsx';

const UPDATE = graphql(`
  mutation UpdateMyProfile($input: UpdateMyProfileInput!) {
    updateMyProfile(input: $input) {
      id
    }
  }
`);

export default function ProfilePage() {
  const { me } = useSession();
  return (
    <>
      <Title title="pages.profile.name" />
      <SettingsForm
        name="profile"
        record={me}
        isReadOnly={!useCan('profile:write')}
        save={(values) => request(UPDATE, { input: toChanges('UpdateMyProfileInput', values, me) })}
      >
        <TextInput source="name" validate={required()} />
        <LanguageInput source="language" />
      </SettingsForm>
      <Box sx={{ mt: 2 }}>
        <FormButton
          label="resources.profile.changePassword"
          success="resources.profile.passwordChanged"
          variant="outlined"
          submit={(values) => post('/auth/change-password', values)}
        >
          <PasswordInput
            source="currentPassword"
            label="resources.profile.fields.currentPassword"
            autoComplete="current-password"
            validate={required()}
          />
          <NewPasswordInput />
        </FormButton>
      </Box>
      <Stack sx={{ mt: 2, gap: 2, maxWidth: 820 }}>
        <AvatarPanel />
        <TwoFactorPanel />
      </Stack>
    </>
  );
}
