import { useRecordContext } from 'react-admin';
import { RelatedPayments } from './RelatedPayments.tsx';

export default function CustomerPayments() {
  return <RelatedPayments filter={{ customerId: String(useRecordContext()?.id) }} />;
}
