import { Column } from '../../components/ListPage.tsx';
import { EnumField, MomentField } from '../../components/fields.tsx';

const TONES = { PENDING: 'warning', DELIVERED: 'success', FAILED: 'error' } as const;

export function WebhookStatus() {
  return <EnumField source="status" type="WebhookDeliveryStatus" tones={TONES} />;
}

export function DeliveryColumns() {
  return (
    <>
      <Column source="eventType" />
      <Column source="status">
        <WebhookStatus />
      </Column>
      <Column source="attempts" />
      <Column source="responseStatus" />
      <Column source="createdAt" field={MomentField} />
    </>
  );
}
