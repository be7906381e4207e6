import { useRecordContext } from 'react-admin';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { AccountColumns } from './AccountColumns.tsx';

export default function CustomerAccounts() {
  return (
    <RelatedList resource="billingAccounts" filter={{ customerId: useRecordContext()?.id }}>
      <Column source="name" />
      <AccountColumns />
    </RelatedList>
  );
}
