import { useRecordContext } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { ChargeColumns } from './ChargeColumns.tsx';

export default function CustomerCharges() {
  return (
    <RelatedList resource="recurringCharges" filter={{ customerId: useRecordContext()?.id }} perPage={5}>
      <ChargeColumns />
    </RelatedList>
  );
}
