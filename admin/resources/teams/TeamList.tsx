import type { TeamRecordFragment as Team } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { PickInput } from '../../components/inputs.tsx';

export default function TeamList() {
  return (
    <ListPage filters={[<PickInput source="memberId" reference="users" />]}>
      <Column source="name" />
      <Column source="description" />
      <Column<Team> source="members" render={({ members }) => members?.map(({ name }) => name).join(', ')} />
      <Column source="openTickets.totalCount" />
    </ListPage>
  );
}
