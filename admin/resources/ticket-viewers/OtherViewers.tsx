import { Stack } from '@mui/material';
import { useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { refresh, useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { useSubscription } from '../../api/socket.ts';
import { Badge } from '../../components/fields.tsx';
import { useTicket } from '../tickets/use-ticket.ts';

const VIEWERS = graphql(`
  query TicketViewers($id: ID!) {
    ticket(id: $id) {
      viewers {
        isAnswering
        user {
          id
          name
        }
      }
    }
  }
`);
const CHANGED = graphql(`
  subscription TicketViewersChanged($id: ID!) {
    ticketViewersChanged(ticketId: $id) {
      ticketId
    }
  }
`);

export default function OtherViewers() {
  const translate = useTranslate();
  const { me } = useSession();
  const { id } = useTicket();
  const viewers = useLiveQuery(VIEWERS, { id }, { refreshOn: ['TicketViewer'] }).data?.ticket?.viewers ?? [];
  useSubscription(CHANGED, { id }, () => refresh('TicketViewer'));

  return (
    <Stack role="status" direction="row" sx={{ gap: 0.5, flexWrap: 'wrap' }}>
      {viewers.map(
        ({ user, isAnswering }) =>
          user &&
          user.id !== me.id && (
            <Badge
              key={user.id}
              tone={isAnswering ? 'warning' : undefined}
              label={translate(`ticketViewers.${isAnswering ? 'answering' : 'viewing'}`, { name: user.name })}
            />
          ),
      )}
    </Stack>
  );
}
