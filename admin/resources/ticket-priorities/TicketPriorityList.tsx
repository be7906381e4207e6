import { YesNoField } from '../../components/fields.tsx';
import { Column } from '../../components/ListPage.tsx';
import { OrderedList } from '../../components/ordered.tsx';

export default function TicketPriorityList() {
  return (
    <OrderedList>
      <Column source="isDefault" field={YesNoField} />
    </OrderedList>
  );
}
