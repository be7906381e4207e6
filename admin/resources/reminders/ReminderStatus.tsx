import { EnumField } from '../../components/fields.tsx';

const TONES = { PENDING: 'info', SNOOZED: 'warning', SENT: 'success' } as const;

export function ReminderStatus() {
  return <EnumField source="status" type="ReminderStatus" tones={TONES} />;
}
