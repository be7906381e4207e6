import { useRecordContext } from 'react-admin';
import { RelatedInvoices } from './RelatedInvoices.tsx';

export default function CustomerInvoices() {
  return <RelatedInvoices filter={{ customerId: useRecordContext()?.id }} />;
}
