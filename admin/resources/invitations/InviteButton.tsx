import { required, TextInput } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateInvitationInput } from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';

const INVITE = graphql(`
  mutation Invite($input: CreateInvitationInput!) {
    createInvitation(input: $input) {
      link
    }
  }
`);

export function InviteButton() {
  const showSecret = useShowSecret();
  return (
    <FormButton<CreateInvitationInput>
      label="resources.invitations.invite"
      title="resources.invitations.inviteTitle"
      submitLabel="resources.invitations.invite"
      permission="users:manage"
      variant="contained"
      defaultValues={{ role: 'AGENT' }}
      submit={async (input) =>
        showSecret('resources.invitations.link', (await request(INVITE, { input })).createInvitation.link)
      }
    >
      <TextInput source="email" autoFocus validate={required()} />
      <EnumInput source="role" type="Role" validate={required()} />
    </FormButton>
  );
}
