import { DateInput, NullableBooleanInput } from 'react-admin';
import type { UsageRecordRecordFragment as Usage } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { formatDecimal } from '../../components/format.ts';
import { PickInput } from '../../components/inputs.tsx';
import { DocumentLink } from '../billing-runs/DocumentLink.tsx';
import { DayField } from '../invoices/fields.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="itemId" reference="items" />,
  <NullableBooleanInput source="isBilled" />,
  <DateInput source="from" />,
  <DateInput source="until" />,
];

export function UsageColumns() {
  return (
    <>
      <Column source="usedOn" field={DayField} />
      <Column source="billingAccount.name" label="resources.usageRecords.fields.billingAccount" />
      <Column source="description" />
      <Column source="meter" />
      <Column<Usage> source="quantity" align="right" render={({ quantity }) => formatDecimal(quantity)} />
    </>
  );
}

export default function UsageList() {
  return (
    <ListPage filters={filters}>
      <UsageColumns />
      <Column<Usage> source="line" render={({ line }) => <DocumentLink proforma={line?.proforma} />} />
    </ListPage>
  );
}
