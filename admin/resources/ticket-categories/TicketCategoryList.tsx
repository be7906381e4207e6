import { YesNoField } from '../../components/fields.tsx';
import { Column } from '../../components/ListPage.tsx';
import { OrderedList } from '../../components/ordered.tsx';

export default function TicketCategoryList() {
  return (
    <OrderedList>
      <Column source="subCategories.totalCount" />
      <Column source="isDefault" field={YesNoField} />
    </OrderedList>
  );
}
