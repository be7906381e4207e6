import { ListPage } from '../../components/ListPage.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { AttemptColumns } from './AttemptColumns.tsx';

const FILTERS = [
  <EnumInput source="status" type="PaymentAttemptStatus" alwaysOn />,
  <EnumInput source="kind" type="PaymentAttemptKind" />,
  <PickInput source="billingAccountId" reference="billingAccounts" />,
  <PickInput source="providerAccountId" reference="providerAccounts" />,
];

export default function AttemptList() {
  return (
    <ListPage filters={FILTERS}>
      <AttemptColumns />
    </ListPage>
  );
}
