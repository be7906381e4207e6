import { NullableBooleanInput, SelectInput } from 'react-admin';
import type { TicketRatingRecordFragment as Rating } from '../../api/generated/graphql.ts';
import { LinkField, MomentField, UserField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { Stars } from './Stars.tsx';

const SCORES = [5, 4, 3, 2, 1].map((id) => ({ id, name: `resources.ticketRatings.scores.${id}` }));
const FILTERS = [
  <SelectInput key="score" source="score" choices={SCORES} alwaysOn />,
  <NullableBooleanInput key="hasComment" source="hasComment" />,
  <PickInput key="customerId" source="customerId" reference="customers" />,
  <PickInput key="teamId" source="teamId" reference="teams" />,
  <PickInput key="assigneeId" source="assigneeId" reference="users" />,
];

export default function RatingList() {
  return (
    <ListPage filters={FILTERS}>
      <Column<Rating> source="score" render={({ score }) => <Stars score={score} />} />
      <Column source="ticket">
        <LinkField source="ticket" resource="tickets" />
      </Column>
      <Column source="comment" sx={{ maxWidth: 320, overflowWrap: 'anywhere' }} />
      <Column label="fields.customer">
        <LinkField source="ticket.customer" resource="customers" />
      </Column>
      <Column label="resources.ticketRatings.fields.assigneeId">
        <UserField source="ticket.assignee" />
      </Column>
      <Column source="createdAt" field={MomentField} />
    </ListPage>
  );
}
