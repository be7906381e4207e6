import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { MailboxBadges } from './MailboxBadges.tsx';

export default function MailboxList() {
  return (
    <ListPage filters={[<PickInput source="teamId" reference="teams" />]}>
      <Column source="address" />
      <Column source="name" />
      <Column source="team.name" label="resources.mailboxes.fields.team" />
      <Column source="intake">
        <EnumField source="intake" type="MailIntake" />
      </Column>
      <Column source="transport">
        <EnumField source="transport" type="MailTransport" />
      </Column>
      <Column source="state">
        <MailboxBadges />
      </Column>
    </ListPage>
  );
}
