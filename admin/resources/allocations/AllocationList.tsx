import { ListPage } from '../../components/ListPage.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { AllocationColumns } from './AllocationColumns.tsx';

export default function AllocationList() {
  return (
    <ListPage filters={[<PickInput source="invoiceId" reference="invoices" />]}>
      <AllocationColumns />
    </ListPage>
  );
}
