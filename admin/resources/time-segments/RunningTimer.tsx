import StopIcon from '@mui/icons-material/StopRounded';
import { IconButton, Stack } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { useCan } from '../../api/session.ts';
import { useTimer } from './use-timer.tsx';

function Clock() {
  const translate = useTranslate();
  const { timer, clock, stop, isStopping, dialog } = useTimer();
  if (!timer) return null;
  const { id, number, subject } = timer.ticket;

  return (
    <Stack
      role="timer"
      aria-label={translate('resources.timeSegments.timer.running')}
      direction="row"
      sx={{
        alignItems: 'center',
        gap: 1,
        pl: 1.5,
        mr: 1,
        border: 1,
        borderColor: 'divider',
        borderRadius: 4,
        typography: 'body2',
        fontVariantNumeric: 'tabular-nums',
      }}
    >
      <Link to={`/tickets/${id}/show`} title={subject}>
        {number}
      </Link>
      {clock}
      <IconButton
        size="small"
        color="error"
        disabled={isStopping}
        onClick={stop}
        title={translate('resources.timeSegments.timer.stop')}
      >
        <StopIcon fontSize="small" />
      </IconButton>
      {dialog}
    </Stack>
  );
}

export default function RunningTimer() {
  return useCan('support:write') && <Clock />;
}
