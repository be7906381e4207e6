import type { LedgerEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, LinkField, RecordLink } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="billingAccountId" reference="billingAccounts" />,
  <EnumInput source="kind" type="LedgerEntryKind" />,
];

function Source({ invoice, payment }: Entry) {
  return invoice ? (
    <RecordLink resource="invoices" record={invoice} />
  ) : (
    <RecordLink resource="payments" record={payment} />
  );
}

export default function LedgerList() {
  return (
    <ListPage filters={filters} actions={<ListLink resource="allocations" />}>
      <Column source="bookedOn" field={DayField} />
      <Column source="billingAccount">
        <LinkField source="billingAccount" resource="billingAccounts" />
      </Column>
      <Column source="kind">
        <EnumField source="kind" type="LedgerEntryKind" />
      </Column>
      <Column<Entry> source="source" render={(entry) => <Source {...entry} />} />
      <Column source="amount" align="right" field={AmountField} />
    </ListPage>
  );
}
