import { ListPage } from '../../components/ListPage.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { ChargeColumns } from './ChargeColumns.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="itemId" reference="items" />,
  <EnumInput source="status" type="RecurringChargeStatus" />,
  <EnumInput source="frequency" type="BillingFrequency" />,
];

export default function ChargeList() {
  return (
    <ListPage filters={filters}>
      <ChargeColumns />
    </ListPage>
  );
}
