import type { TeamRecordFragment as Team } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function TeamList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="description" />
      <Column<Team> source="members" render={({ members }) => members?.map(({ name }) => name).join(', ')} />
      <Column source="openTickets.totalCount" />
    </ListPage>
  );
}
