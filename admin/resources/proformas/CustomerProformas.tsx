import { useRecordContext } from 'react-admin';
import { RelatedProformas } from './RelatedProformas.tsx';

export default function CustomerProformas() {
  return <RelatedProformas filter={{ customerId: useRecordContext()?.id }} />;
}
