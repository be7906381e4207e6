import { useRecordContext } from 'react-admin';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';

export default function CustomerContacts() {
  return (
    <RelatedList resource="contacts" filter={{ customerId: useRecordContext()?.id }}>
      <Column source="name" />
      <Column source="email" />
      <Column source="phone" />
    </RelatedList>
  );
}
