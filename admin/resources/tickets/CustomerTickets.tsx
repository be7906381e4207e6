import { useRecordContext } from 'react-admin';
import { TicketPanel } from './TicketPanel.tsx';

export default function CustomerTickets() {
  return (
    <TicketPanel
      sort={{ field: 'openedAt', order: 'DESC' }}
      filter={{ customerId: useRecordContext()?.id }}
    />
  );
}
