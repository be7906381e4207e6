import { DeleteButton } from 'react-admin';
import { EditPage } from '../../components/FormPages.tsx';

export default function CollectionEdit() {
  return (
    <EditPage
      buttons={
        <DeleteButton mutationMode="pessimistic" confirmContent="resources.articleCollections.deleteHint" />
      }
    />
  );
}
