import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function FamilyList() {
  return (
    <ListPage actions={<ListLink resource="items" />}>
      <Column source="name" />
      <Column source="description" />
    </ListPage>
  );
}
