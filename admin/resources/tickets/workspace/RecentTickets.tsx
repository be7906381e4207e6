import { Stack } from '@mui/material';
import { Link, RecordContextProvider, useGetList } from 'react-admin';
import type { TicketRowFragment as Row } from '../../../api/generated/graphql.ts';
import { Panel } from '../../../components/ShowPage.tsx';
import { StatusField } from '../fields.tsx';
import { useTicket } from '../use-ticket.ts';

export default function RecentTickets() {
  const { id, customer } = useTicket();
  const { data = [] } = useGetList<Row>(
    'tickets',
    { filter: { customerId: customer?.id }, pagination: { page: 1, perPage: 6 } },
    { enabled: Boolean(customer) },
  );
  const others = data.filter((ticket) => ticket.id !== id);
  if (others.length === 0) return null;

  return (
    <Panel title="tickets.recent">
      {others.map((ticket) => (
        <Stack
          key={ticket.id}
          direction="row"
          sx={{ justifyContent: 'space-between', alignItems: 'center', gap: 1, py: 0.25 }}
        >
          <Link to={`/tickets/${ticket.id}/show`} sx={{ overflowWrap: 'anywhere' }}>
            {ticket.subject}
          </Link>
          <RecordContextProvider value={ticket}>
            <StatusField />
          </RecordContextProvider>
        </Stack>
      ))}
    </Panel>
  );
}
