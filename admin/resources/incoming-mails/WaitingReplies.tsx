import { Alert, Button, Stack } from '@mui/material';
import { useGetList, useRecordContext, useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { request } from '../../api/client.ts';
import type { IncomingMailRowFragment as Mail } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { TO_REPLY } from './QueueActions.tsx';

/** Beside a ticket: the replies that came in while it was closed. */
export default function WaitingReplies() {
  const translate = useTranslate();
  const { data = [] } = useGetList<Mail>('incomingMails', {
    filter: { ticketId: useRecordContext()?.id, status: 'QUEUED' },
  });

  return data.map(({ id, senderName, senderAddress }) => (
    <Alert key={id} severity="info" icon={false}>
      {translate('resources.incomingMails.waiting', { sender: senderName ?? senderAddress })}
      <Stack direction="row" sx={{ ml: -0.5 }}>
        <Button size="small" color="inherit" component={Link} to={`/incomingMails/${id}/show`}>
          {translate('resources.incomingMails.read')}
        </Button>
        <ActionButton
          label="resources.incomingMails.reopen"
          color="inherit"
          permission="support:write"
          act={() => request(TO_REPLY, { id })}
        />
      </Stack>
    </Alert>
  ));
}
