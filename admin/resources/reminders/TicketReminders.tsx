import { Box, Divider, Stack, Typography } from '@mui/material';
import { RecordContextProvider, useGetList } from 'react-admin';
import type { ReminderRecordFragment as Reminder } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { formatInstant } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useNow } from '../../components/use-now.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { ReminderActions } from './ReminderActions.tsx';
import { ReminderStatus } from './ReminderStatus.tsx';

/** One that was sent stays this long, so that it can be snoozed from the ticket that it led to. */
const SENT_STAYS_FOR = 24 * 3_600_000;

export default function TicketReminders() {
  const { me } = useSession();
  const now = useNow();
  const { data = [] } = useGetList<Reminder>('reminders', {
    filter: { ticketId: useTicket().id },
    sort: { field: 'dueAt', order: 'DESC' },
    pagination: { page: 1, perPage: 100 },
  });
  const shown = data.filter(({ status, user, dueAt }) =>
    status === 'SENT'
      ? user?.id === me.id && now - Date.parse(dueAt) < SENT_STAYS_FOR
      : status !== 'CANCELLED',
  );
  if (shown.length === 0) return null;

  return (
    <Panel title="resources.reminders.name">
      <Stack divider={<Divider />} sx={{ gap: 1 }}>
        {shown.reverse().map((reminder) => (
          <RecordContextProvider key={reminder.id} value={reminder}>
            <div>
              <Stack direction="row" sx={{ justifyContent: 'space-between', gap: 1, fontWeight: 550 }}>
                {formatInstant(reminder.dueAt)}
                <ReminderStatus />
              </Stack>
              <Box sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>{reminder.note}</Box>
              {reminder.user?.id !== me.id && (
                <Typography variant="caption" color="textSecondary">
                  {reminder.user?.name}
                </Typography>
              )}
              <ReminderActions reminder={reminder} />
            </div>
          </RecordContextProvider>
        ))}
      </Stack>
    </Panel>
  );
}
