import { Box, Stack, Typography } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { Availability } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Badge } from '../../components/fields.tsx';
import { formatInstant } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { PresenceDot } from '../presence/PresenceDot.tsx';

const OVERVIEW = graphql(`
  query SchedulingOverview {
    schedulingOverview {
      reminders {
        pending
        dueToday
        overdue
      }
      scheduledMessages {
        scheduled
        sendingToday
        failed
      }
      availability {
        isWorking
        nextShiftStart
        nextShiftEnd
      }
      presence {
        status
        message
      }
    }
  }
`);
const LIVE = {
  refreshOn: ['Reminder', 'ScheduledMessage', 'Schedule', 'ScheduleOverride', 'Presence'],
  every: 60_000,
};

interface FigureProps {
  resource: string;
  filter: object;
  total: number;
  today: number;
  problem: { name: string; count: number };
}

function Figure({ resource, filter, total, today, problem }: FigureProps) {
  const translate = useTranslate();
  const search = new URLSearchParams({ filter: JSON.stringify({ ...filter, isMine: true }) });
  return (
    <Box sx={{ flex: 1, p: 1.5, borderRadius: 1, bgcolor: 'action.hover' }}>
      <Link to={`/${resource}?${search}`}>{translate(`resources.${resource}.name`, { smart_count: 2 })}</Link>
      <Typography variant="h4" component="p">
        {total}
      </Typography>
      <Stack direction="row" sx={{ gap: 1, alignItems: 'center' }}>
        {translate('schedulingOverview.today', { count: today })}
        {problem.count > 0 && (
          <Badge
            tone="error"
            label={translate(`schedulingOverview.${problem.name}`, { count: problem.count })}
          />
        )}
      </Stack>
    </Box>
  );
}

function Shift({ availability }: { availability?: Availability | null }) {
  const translate = useTranslate();
  if (!availability) return translate('schedulingOverview.noSchedule');
  const [at, timed, untimed] = availability.isWorking
    ? [availability.nextShiftEnd, 'onShiftUntil', 'onShift']
    : [availability.nextShiftStart, 'nextShift', 'noShiftAhead'];
  return translate(`schedulingOverview.${at ? timed : untimed}`, { at: at && formatInstant(at) });
}

export default function Overview() {
  const translate = useTranslate();
  const overview = useLiveQuery(OVERVIEW, {}, LIVE).data?.schedulingOverview;
  if (!overview) return null;
  const { reminders, scheduledMessages: messages, availability, presence } = overview;

  return (
    <Panel title="schedulingOverview.title">
      <Stack direction="row" sx={{ gap: 1.5, mb: 1.5 }}>
        <Figure
          resource="reminders"
          filter={{ isUpcoming: true }}
          total={reminders.pending}
          today={reminders.dueToday}
          problem={{ name: 'overdue', count: reminders.overdue }}
        />
        <Figure
          resource="scheduledMessages"
          filter={{ isOutstanding: true }}
          total={messages.scheduled}
          today={messages.sendingToday}
          problem={{ name: 'failed', count: messages.failed }}
        />
      </Stack>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, overflowWrap: 'anywhere' }}
      >
        <PresenceDot status={presence.status} />
        {[translate(`enums.PresenceStatus.${presence.status}`), presence.message].filter(Boolean).join(': ')}
        <Link to="/shifts" sx={{ ml: 'auto' }}>
          <Shift availability={availability} />
        </Link>
      </Stack>
    </Panel>
  );
}
