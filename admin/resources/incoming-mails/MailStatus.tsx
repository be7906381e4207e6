import { useFieldValue } from 'react-admin';
import { EnumField } from '../../components/fields.tsx';

/** Why a mail waits, or else what became of it. */
export function MailStatus() {
  return useFieldValue({ source: 'queueReason' }) ? (
    <EnumField
      source="queueReason"
      type="QueueReason"
      tones={{ UNKNOWN_SENDER: 'warning', CLOSED_TICKET: 'info', UNREADABLE: 'error' }}
    />
  ) : (
    <EnumField source="status" type="IncomingMailStatus" tones={{ FILED: 'success' }} />
  );
}
