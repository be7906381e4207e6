import { EnumField } from '../../components/fields.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function PaymentMethodList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="kind">
        <EnumField source="kind" type="PaymentMethodKind" />
      </Column>
    </ListPage>
  );
}
