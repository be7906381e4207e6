import { required, TextInput, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { UserRecordFragment as User } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { EditPage } from '../../components/FormPages.tsx';
import { EnumInput, LanguageInput, Row } from '../../components/inputs.tsx';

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
    <EditPage buttons={<ActivationButton />}>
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
