import { useRecordContext } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { MandateColumns } from './MandateColumns.tsx';
import { RequestMandateButton } from './RequestMandateButton.tsx';

export function RelatedMandates({ filter }: { filter: { billingAccountId?: string; customerId?: string } }) {
  return (
    <RelatedList
      resource="mandates"
      filter={filter}
      perPage={5}
      actions={<RequestMandateButton {...filter} />}
    >
      <MandateColumns />
    </RelatedList>
  );
}

export default function CustomerMandates() {
  return <RelatedMandates filter={{ customerId: useRecordContext<{ id: string }>()?.id }} />;
}
