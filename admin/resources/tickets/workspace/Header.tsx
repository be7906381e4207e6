import PreviousIcon from '@mui/icons-material/KeyboardArrowUp';
import NextIcon from '@mui/icons-material/KeyboardArrowDown';
import { Box, Button, IconButton, Stack, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { request } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { Badge } from '../../../components/fields.tsx';
import { useAction } from '../../../components/use-action.ts';
import { useShortcut } from '../../../components/use-shortcut.ts';
import { Slot } from '../../../shell/Slot.tsx';
import { StatusField } from '../fields.tsx';
import { ASSIGN, CLOSE, REOPEN } from '../operations.ts';
import { useTicket } from '../use-ticket.ts';
import { MoreActions } from './MoreActions.tsx';
import { useNeighbours } from './use-neighbours.ts';

function Actions() {
  const translate = useTranslate();
  const { me } = useSession();
  const { id, isOpen, assignee } = useTicket();
  const take = useAction(() => request(ASSIGN, { id, assigneeId: me.id }));
  const toggle = useAction<void, unknown>(() => (isOpen ? request(CLOSE, { id }) : request(REOPEN, { id })));
  useShortcut('a', () => take.mutate());
  useShortcut('c', () => toggle.mutate());

  return (
    <>
      {assignee?.id !== me.id && (
        <Button size="small" onClick={() => take.mutate()} aria-keyshortcuts="a">
          {translate('tickets.take')}
        </Button>
      )}
      <Button
        size="small"
        variant="outlined"
        loading={toggle.isPending}
        onClick={() => toggle.mutate()}
        aria-keyshortcuts="c"
      >
        {translate(isOpen ? 'tickets.close' : 'tickets.reopen')}
      </Button>
      <MoreActions />
    </>
  );
}

export function Header({ canWrite }: { canWrite: boolean }) {
  const translate = useTranslate();
  const navigate = useNavigate();
  const ticket = useTicket();
  const { previous, next } = useNeighbours(ticket.id);
  const open = (id?: string) => void (id && navigate(`/tickets/${id}/show`));
  useShortcut('k', () => open(previous));
  useShortcut('j', () => open(next));
  useShortcut('u', () => void navigate('/tickets'));

  return (
    <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 2, mb: 1.5 }}>
      <Box sx={{ flex: '1 1 320px', minWidth: 0 }}>
        <Typography variant="h5" component="h2" sx={{ overflowWrap: 'anywhere' }}>
          {ticket.subject}
        </Typography>
        <Stack
          direction="row"
          sx={{ alignItems: 'center', gap: 1, mt: 0.25, typography: 'body2', color: 'text.secondary' }}
        >
          {ticket.number}
          <StatusField />
          {ticket.isOverdue && <Badge label={translate('tickets.overdue')} tone="error" />}
        </Stack>
      </Box>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 0.75 }}>
        <Slot name="ticketHeader" />
        {canWrite && <Actions />}
        <IconButton
          size="small"
          disabled={!previous}
          onClick={() => open(previous)}
          title={translate('tickets.previous')}
        >
          <PreviousIcon fontSize="small" />
        </IconButton>
        <IconButton
          size="small"
          disabled={!next}
          onClick={() => open(next)}
          title={translate('tickets.next')}
        >
          <NextIcon fontSize="small" />
        </IconButton>
      </Stack>
    </Stack>
  );
}
