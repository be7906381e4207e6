import { useFieldValue, useTranslate } from 'react-admin';
import { Badge, EnumField } from '../../components/fields.tsx';

export function DeliveryStatus({ source }: { source: string }) {
  const translate = useTranslate();
  if (useFieldValue({ source: source.replace(/status$/, 'isWaitingForTransport') }))
    return <Badge label={translate('resources.outgoingMails.waitingForTransport')} tone="warning" />;

  return (
    <EnumField
      source={source}
      type="OutgoingMailStatus"
      tones={{ WAITING: 'warning', SENT: 'success', FAILED: 'error' }}
    />
  );
}
