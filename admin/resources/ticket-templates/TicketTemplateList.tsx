import { LinkField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function TicketTemplateList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="subject" />
      <Column source="team">
        <LinkField source="team" resource="teams" />
      </Column>
    </ListPage>
  );
}
