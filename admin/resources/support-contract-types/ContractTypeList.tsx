import { Column, ListPage } from '../../components/ListPage.tsx';

export default function ContractTypeList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="description" />
    </ListPage>
  );
}
