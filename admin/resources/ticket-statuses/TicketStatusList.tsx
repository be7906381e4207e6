import { EnumField } from '../../components/fields.tsx';
import { Column } from '../../components/ListPage.tsx';
import { OrderedList } from '../../components/ordered.tsx';

export default function TicketStatusList() {
  return (
    <OrderedList>
      <Column source="trigger">
        <EnumField source="trigger" type="TicketStatusTrigger" />
      </Column>
    </OrderedList>
  );
}
