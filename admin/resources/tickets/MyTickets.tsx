import { useCan } from '../../api/session.ts';
import { TicketPanel } from './TicketPanel.tsx';

export default function MyTickets() {
  if (!useCan('support:write')) return null;
  return (
    <TicketPanel
      isNarrow
      title="tickets.myTickets"
      filter={{ isMine: true, isOpen: true }}
      sort={{ field: 'dueAt', order: 'ASC' }}
    />
  );
}
