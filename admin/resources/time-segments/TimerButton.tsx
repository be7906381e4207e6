import StartIcon from '@mui/icons-material/PlayArrowRounded';
import StopIcon from '@mui/icons-material/StopRounded';
import { Button } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useCan } from '../../api/session.ts';
import { useAction } from '../../components/use-action.ts';
import { useShortcut } from '../../components/use-shortcut.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { useTimer } from './use-timer.tsx';

const START = graphql(`
  mutation StartTimer($ticketId: ID!) {
    startTimer(ticketId: $ticketId) {
      id
    }
  }
`);

function Toggle({ ticketId }: { ticketId: string }) {
  const translate = useTranslate();
  const { timer, clock, stop, isStopping, replaceWith, dialog } = useTimer();
  const start = useAction(() => request(START, { ticketId }));
  const isRunning = timer?.ticket.id === ticketId;
  const toggle = () => (isRunning ? stop() : replaceWith(() => start.mutate()));
  const label = translate(`resources.timeSegments.timer.${isRunning ? 'stop' : 'start'}`);
  useShortcut('t', toggle);

  return (
    <>
      <Button
        size="small"
        variant="outlined"
        color={isRunning ? 'error' : 'primary'}
        startIcon={isRunning ? <StopIcon /> : <StartIcon />}
        disabled={start.isPending || isStopping}
        aria-label={label}
        aria-keyshortcuts="t"
        onClick={toggle}
        sx={{ fontVariantNumeric: 'tabular-nums' }}
      >
        {isRunning ? clock : label}
      </Button>
      {dialog}
    </>
  );
}

export default function TimerButton() {
  const { id, mergedInto } = useTicket();
  return useCan('support:write') && !mergedInto && <Toggle ticketId={id} />;
}
