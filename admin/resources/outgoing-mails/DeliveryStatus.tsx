import { useRecordContext, useTranslate } from 'react-admin';
import type { DeliveryState } from '../../api/generated/graphql.ts';
import { Badge, type Tone } from '../../components/fields.tsx';

const TONES: Partial<Record<DeliveryState, Tone>> = {
  WAITING: 'warning',
  SENT: 'info',
  DELIVERED: 'success',
  DELAYED: 'warning',
  FAILED: 'error',
  BOUNCED: 'error',
  COMPLAINED: 'error',
  SUPPRESSED: 'error',
};

interface Mail {
  deliveryState: DeliveryState;
  isWaitingForTransport: boolean;
}

export function StateBadge({ state }: { state: DeliveryState }) {
  return <Badge label={useTranslate()(`enums.DeliveryState.${state}`)} tone={TONES[state]} />;
}

/** The state of `mail`, or of the mail in context. */
export function DeliveryStatus({ mail }: { mail?: Mail }) {
  const translate = useTranslate();
  const shown = useRecordContext<Mail>({ record: mail });
  if (!shown) return null;
  return shown.isWaitingForTransport && shown.deliveryState === 'WAITING' ? (
    <Badge label={translate('resources.outgoingMails.waitingForTransport')} tone="warning" />
  ) : (
    <StateBadge state={shown.deliveryState} />
  );
}
