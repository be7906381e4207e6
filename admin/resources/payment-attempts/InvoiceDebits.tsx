import { useGetList, useRecordContext } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { AttemptColumns } from './AttemptList.tsx';

/** Shown only on an invoice that was debited. */
export function InvoiceDebits() {
  const filter = { invoiceId: useRecordContext()?.id };
  const { total } = useGetList('paymentAttempts', { filter, pagination: { page: 1, perPage: 1 } });
  if (!total) return null;
  return (
    <RelatedList resource="paymentAttempts" filter={filter} table={{ rowClick: false }}>
      <AttemptColumns />
    </RelatedList>
  );
}
