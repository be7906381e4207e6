import { useRecordContext } from 'react-admin';
import { TicketPanel } from './TicketPanel.tsx';

export default function CustomerTickets() {
  return <TicketPanel filter={{ customerId: useRecordContext()?.id }} />;
}
