import { ListLink } from '../../components/ListLink.tsx';
import { ListPage } from '../../components/ListPage.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { SALE_COLUMNS } from './SaleColumns.tsx';
import { SaleFigures } from './SaleFigures.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="billingAccountId" reference="billingAccounts" />,
  <PickInput source="invoiceId" reference="invoices" />,
  <PickInput source="itemId" reference="items" />,
  <PickInput source="familyId" reference="itemFamilies" />,
  <EnumInput source="type" type="SaleType" />,
];

export default function SaleList() {
  return (
    <ListPage
      filters={filters}
      actions={<ListLink resource="invoices" />}
      table={{ expand: <SaleFigures />, rowClick: 'expand' }}
    >
      {SALE_COLUMNS}
    </ListPage>
  );
}
