import { Excerpt } from '../../components/Excerpt.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function ReplyTemplateList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="content">
        <Excerpt source="content.text" />
      </Column>
    </ListPage>
  );
}
