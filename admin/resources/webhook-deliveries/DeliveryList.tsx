import { Column, ListPage } from '../../components/ListPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { EnumInput, PickInput } from '../../components/inputs.tsx';
import { DeliveryColumns } from './DeliveryColumns.tsx';

export default function DeliveryList() {
  return (
    <ListPage
      filters={[
        <EnumInput source="status" type="WebhookDeliveryStatus" />,
        <PickInput source="endpointId" reference="webhookEndpoints" />,
      ]}
    >
      <DeliveryColumns />
      <Column source="endpoint">
        <LinkField source="endpoint" resource="webhookEndpoints" />
      </Column>
    </ListPage>
  );
}
