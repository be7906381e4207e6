import { NullableBooleanInput } from 'react-admin';
import { LinkField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { BalanceField, ContractBadges, DayField } from './fields.tsx';

const filters = [
  <PickInput source="customerId" reference="customers" />,
  <PickInput source="typeId" reference="supportContractTypes" />,
  <EnumInput source="status" type="SupportContractStatus" />,
  <NullableBooleanInput source="isLow" />,
  <NullableBooleanInput source="isOverdrawn" />,
];

export default function ContractList() {
  return (
    <ListPage filters={filters}>
      <Column source="name" />
      <Column source="customer">
        <LinkField source="customer" resource="customers" />
      </Column>
      <Column source="type.name" label="resources.supportContracts.fields.type" />
      <Column source="status" field={ContractBadges} />
      <Column source="endsOn" field={DayField} />
      <Column source="remainingPoints" field={BalanceField} />
    </ListPage>
  );
}
