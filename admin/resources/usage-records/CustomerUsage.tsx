import { useRecordContext } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { UsageColumns } from './UsageList.tsx';

export default function CustomerUsage() {
  return (
    <RelatedList
      resource="usageRecords"
      title="resources.usageRecords.unbilled"
      filter={{ customerId: useRecordContext()?.id, isBilled: false }}
      perPage={5}
    >
      <UsageColumns />
    </RelatedList>
  );
}
