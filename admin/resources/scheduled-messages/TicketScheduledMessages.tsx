import { Divider, Stack, Typography } from '@mui/material';
import { RecordContextProvider, useGetList } from 'react-admin';
import type { ScheduledMessageRecordFragment as Message } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { formatInstant } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useTicket } from '../tickets/use-ticket.ts';
import { MessageStatus, MessageSummary } from './fields.tsx';
import { MessageActions } from './MessageActions.tsx';

export default function TicketScheduledMessages() {
  const { me } = useSession();
  const { data = [] } = useGetList<Message>('scheduledMessages', {
    filter: { ticketId: useTicket().id, isOutstanding: true },
    sort: { field: 'sendAt', order: 'ASC' },
    pagination: { page: 1, perPage: 100 },
  });
  if (data.length === 0) return null;

  return (
    <Panel title="resources.scheduledMessages.name">
      <Stack divider={<Divider />} sx={{ gap: 1 }}>
        {data.map((message) => (
          <RecordContextProvider key={message.id} value={message}>
            <div>
              <Stack direction="row" sx={{ justifyContent: 'space-between', gap: 1, fontWeight: 550 }}>
                {formatInstant(message.sendAt)}
                <MessageStatus />
              </Stack>
              <MessageSummary message={message} />
              {message.author?.id !== me.id && (
                <Typography variant="caption" color="textSecondary">
                  {message.author?.name}
                </Typography>
              )}
              <MessageActions message={message} />
            </div>
          </RecordContextProvider>
        ))}
      </Stack>
    </Panel>
  );
}
