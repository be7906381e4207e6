import { DateInput, ListButton } from 'react-admin';
import { LinkField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { DayField, MinutesField, PointsField } from '../support-contracts/fields.tsx';

const filters = [
  <DateInput source="from" alwaysOn />,
  <DateInput source="until" alwaysOn />,
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="contractId" reference="supportContracts" />,
];

export default function SummaryList() {
  return (
    <ListPage
      filters={filters}
      actions={<ListButton resource="pointsEntries" label="resources.pointsEntries.name" />}
    >
      <Column source="day" field={DayField} />
      <Column source="contract.customer" label="fields.customer">
        <LinkField source="contract.customer" resource="customers" />
      </Column>
      <Column source="contract">
        <LinkField source="contract" resource="supportContracts" />
      </Column>
      <Column source="minutes" field={MinutesField} align="right" />
      <Column source="usedPoints" field={PointsField} align="right" />
      <Column source="addedPoints" field={PointsField} align="right" />
      <Column source="remainingPoints" field={PointsField} align="right" />
    </ListPage>
  );
}
