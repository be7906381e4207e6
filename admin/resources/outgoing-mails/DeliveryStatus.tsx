import { EnumField } from '../../components/fields.tsx';

export function DeliveryStatus({ source }: { source: string }) {
  return (
    <EnumField
      source={source}
      type="OutgoingMailStatus"
      tones={{ WAITING: 'warning', SENT: 'success', FAILED: 'error' }}
    />
  );
}
