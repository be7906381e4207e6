import { DeleteButton } from 'react-admin';
import { EnumField, MomentField, UserField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { InviteButton } from './InviteButton.tsx';

export default function InvitationList() {
  return (
    <ListPage actions={<InviteButton />}>
      <Column source="email" />
      <Column source="role">
        <EnumField source="role" type="Role" />
      </Column>
      <Column source="invitedBy" field={UserField} />
      <Column source="expiresAt" field={MomentField} />
      <Column align="right">
        <DeleteButton mutationMode="pessimistic" />
      </Column>
    </ListPage>
  );
}
