import { NullableBooleanInput } from 'react-admin';
import type { UserRecordFragment as User } from '../../api/generated/graphql.ts';
import { EnumField, UserName, YesNoField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { InviteButton } from '../invitations/InviteButton.tsx';

export default function UserList() {
  return (
    <ListPage
      actions={<InviteButton />}
      filters={[
        <EnumInput source="role" type="Role" />,
        <NullableBooleanInput source="isActive" />,
        <NullableBooleanInput source="hasTwoFactor" />,
      ]}
    >
      <Column<User> source="name" render={(user) => <UserName user={user} />} />
      <Column source="email" />
      <Column source="role">
        <EnumField source="role" type="Role" />
      </Column>
      <Column source="isActive" field={YesNoField} />
      <Column source="hasTwoFactor" field={YesNoField} />
    </ListPage>
  );
}
