import { useRecordContext } from 'react-admin';
import { Excerpt } from '../../components/Excerpt.tsx';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';

export default function CustomerSheets() {
  return (
    <RelatedList resource="supportSheets" filter={{ customerId: useRecordContext()?.id }}>
      <Column source="title" />
      <Column source="content">
        <Excerpt source="content.text" />
      </Column>
    </RelatedList>
  );
}
