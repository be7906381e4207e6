import { Alert, Box, Stack } from '@mui/material';
import { useEffect } from 'react';
import { Show, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { useCan } from '../../../api/session.ts';
import { RecordLink } from '../../../components/fields.tsx';
import { Slot } from '../../../shell/Slot.tsx';
import { Composer } from '../composer/Composer.tsx';
import { QueueTabs } from '../queues/QueueTabs.tsx';
import { Timeline } from '../timeline/Timeline.tsx';
import { useTicket, type Ticket } from '../use-ticket.ts';
import { Header } from './Header.tsx';
import { People } from './People.tsx';
import { Properties } from './Properties.tsx';
import { Visitors } from './Visitors.tsx';

const MARK_READ = graphql(`
  mutation MarkTicketRead($id: ID!) {
    markTicketRead(id: $id) {
      id
    }
  }
`);

/** A reply counts as read once it is on a screen that someone can see. */
function useMarkAsRead({ id, hasUnreadReplies }: Ticket, isAllowed: boolean) {
  useEffect(() => {
    if (!hasUnreadReplies || !isAllowed) return;
    const mark = () => void (document.hidden || request(MARK_READ, { id }).catch(console.warn));
    mark();
    document.addEventListener('visibilitychange', mark);
    return () => document.removeEventListener('visibilitychange', mark);
  }, [id, hasUnreadReplies, isAllowed]);
}

function Desk() {
  const translate = useTranslate();
  const ticket = useTicket();
  const canWrite = useCan('support:write') && !ticket.mergedInto;
  useMarkAsRead(ticket, canWrite);

  return (
    <>
      <Header canWrite={canWrite} />
      <Box
        sx={{
          display: 'grid',
          gap: 2,
          alignItems: 'start',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'minmax(0, 1fr) 310px' },
        }}
      >
        <Stack sx={{ gap: 1.5 }}>
          {ticket.mergedInto && (
            <Alert severity="info">
              {translate('tickets.mergedInto')} <RecordLink resource="tickets" record={ticket.mergedInto} />
            </Alert>
          )}
          <Timeline canWrite={canWrite} />
          {canWrite && <Composer />}
        </Stack>
        <Stack component="aside" aria-label={translate('tickets.details')} sx={{ gap: 1.5 }}>
          <Visitors canWrite={canWrite} />
          <People canWrite={canWrite} />
          <Properties canWrite={canWrite} />
          <Slot name="ticketAside" />
        </Stack>
      </Box>
    </>
  );
}

function WhenLoaded() {
  const ticket = useRecordContext<Ticket>();
  return ticket && <Desk key={ticket.id} />;
}

export default function Workspace() {
  const translate = useTranslate();
  return (
    <>
      <QueueTabs />
      <Show component="div" actions={false} title={translate('resources.tickets.name', { smart_count: 2 })}>
        <WhenLoaded />
      </Show>
    </>
  );
}
