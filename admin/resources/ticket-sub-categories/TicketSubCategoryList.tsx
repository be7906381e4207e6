import { LinkField, YesNoField } from '../../components/fields.tsx';
import { Column } from '../../components/ListPage.tsx';
import { OrderedList } from '../../components/ordered.tsx';

export default function TicketSubCategoryList() {
  return (
    <OrderedList>
      <Column source="category">
        <LinkField source="category" resource="ticketCategories" />
      </Column>
      <Column source="priority">
        <LinkField source="priority" resource="ticketPriorities" />
      </Column>
      <Column source="isDefault" field={YesNoField} />
    </OrderedList>
  );
}
