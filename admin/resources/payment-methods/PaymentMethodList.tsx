import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';

export default function PaymentMethodList() {
  return (
    <ListPage filters={[<EnumInput source="kind" type="PaymentMethodKind" />]}>
      <Column source="name" />
      <Column source="kind">
        <EnumField source="kind" type="PaymentMethodKind" />
      </Column>
    </ListPage>
  );
}
