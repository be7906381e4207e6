import { Stack } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { SmsStateFragment, SmsStatus } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Badge, type Tone } from '../../components/fields.tsx';

graphql(`
  fragment SmsState on SmsDelivery {
    id
    phone
    status
    lastError
  }
`);
const RETRY = graphql(`
  mutation RetrySmsDelivery($id: ID!) {
    retrySmsDelivery(id: $id) {
      id
    }
  }
`);
const TONES: Partial<Record<SmsStatus, Tone>> = {
  WAITING: 'warning',
  SENT: 'info',
  DELIVERED: 'success',
  FAILED: 'error',
  UNKNOWN: 'warning',
};

export function SmsDeliveries({ deliveries }: { deliveries: SmsStateFragment[] }) {
  const translate = useTranslate();
  return deliveries.map(({ id, phone, status, lastError }) => (
    <Stack
      key={id}
      direction="row"
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        gap: 1,
        mt: 0.75,
        typography: 'caption',
        color: 'text.secondary',
      }}
    >
      {phone}
      <Badge label={translate(`enums.SmsStatus.${status}`)} tone={TONES[status]} />
      {lastError}
      {(status === 'FAILED' || status === 'UNKNOWN') && (
        <ActionButton
          label="smsDeliveries.retry"
          permission="support:write"
          confirm={status === 'UNKNOWN' ? 'smsDeliveries.mayRepeat' : undefined}
          act={() => request(RETRY, { id })}
        />
      )}
    </Stack>
  ));
}
