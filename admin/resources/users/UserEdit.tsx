import { required, TextInput, useRecordContext, WithRecord } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { UserRecordFragment as User } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { EditPage } from '../../components/FormPages.tsx';
import { EnumInput, LanguageInput, Row } from '../../components/inputs.tsx';
import { RemoveAvatarButton } from './RemoveAvatarButton.tsx';

const DEACTIVATE = graphql(`
  mutation DeactivateUser($id: ID!) {
    deactivateUser(id: $id) {
      id
    }
  }
`);
const REACTIVATE = graphql(`
  mutation ReactivateUser($id: ID!) {
    reactivateUser(id: $id) {
      id
    }
  }
`);
const RESET_TWO_FACTOR = graphql(`
  mutation ResetUserTwoFactor($id: ID!) {
    resetUserTwoFactor(id: $id) {
      id
    }
  }
`);
const UNLINK = graphql(`
  mutation UnlinkUserSingleSignOn($id: ID!) {
    unlinkUserSingleSignOn(id: $id) {
      id
    }
  }
`);

function SignInButtons() {
  const user = useRecordContext<User>();
  const { me } = useSession();
  return (
    <>
      {user?.hasTwoFactor && user.id !== me.id && (
        <ActionButton
          label="resources.users.resetTwoFactor"
          confirm="resources.users.resetTwoFactorWarning"
          success="resources.users.twoFactorReset"
          act={() => request(RESET_TWO_FACTOR, { id: user.id })}
        />
      )}
      {user?.hasSingleSignOn && (
        <ActionButton
          label="resources.users.unlink"
          confirm="resources.users.unlinkWarning"
          success="resources.users.unlinked"
          act={() => request(UNLINK, { id: user.id })}
        />
      )}
    </>
  );
}

function ActivationButton() {
  const user = useRecordContext<User>();
  if (!user) return null;
  return user.isActive ? (
    <ActionButton
      label="resources.users.deactivate"
      confirm="resources.users.deactivateWarning"
      color="error"
      act={() => request(DEACTIVATE, { id: user.id })}
    />
  ) : (
    <ActionButton label="resources.users.reactivate" act={() => request(REACTIVATE, { id: user.id })} />
  );
}

export default function UserEdit() {
  return (
    <EditPage
      buttons={
        <>
          <WithRecord<User> render={({ id, avatarUrl }) => avatarUrl && <RemoveAvatarButton id={id} />} />
          <SignInButtons />
          <ActivationButton />
        </>
      }
    >
      <Row>
        <TextInput source="name" validate={required()} />
        <TextInput source="email" validate={required()} />
      </Row>
      <Row>
        <EnumInput source="role" type="Role" validate={required()} />
        <LanguageInput source="language" />
      </Row>
    </EditPage>
  );
}
