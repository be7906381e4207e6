import { DateInput } from 'react-admin';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';

export default function EntryList() {
  return (
    <ListPage filters={[<DateInput source="bookedFrom" />, <DateInput source="bookedUntil" />]}>
      <Column source="bookedOn" field={DayField} />
      <Column source="account" />
      <Column source="statementId" />
      <Column source="description" sx={{ overflowWrap: 'anywhere' }} />
      <Column source="amount" align="right" field={AmountField} />
    </ListPage>
  );
}
