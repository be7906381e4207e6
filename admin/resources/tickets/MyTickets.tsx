import { TicketPanel } from './TicketPanel.tsx';

export default function MyTickets() {
  return (
    <TicketPanel
      title="tickets.myTickets"
      filter={{ isMine: true, isOpen: true }}
      sort={{ field: 'dueAt', order: 'ASC' }}
    />
  );
}
