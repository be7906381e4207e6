import { InstantField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { RunButton } from './RunButton.tsx';
import { Score } from './Score.tsx';

export default function RunList() {
  return (
    <ListPage actions={<RunButton />}>
      <Column source="createdAt">
        <InstantField source="createdAt" />
      </Column>
      <Column source="passedCount">
        <Score />
      </Column>
      <Column source="model" />
    </ListPage>
  );
}
