import { Box, Stack, Tab, Tabs, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { graphql } from '../../../api/generated/gql.ts';
import { useLiveQuery } from '../../../api/live.ts';
import { locale } from '../../../components/locale.ts';
import { QUEUES, useQueue, type Queue } from './queues.ts';

const COUNTS = graphql(`
  query TicketCounts {
    ticketCounts {
      open
      mine
      inMyTeams
      unassigned
      overdue
      closed
      total
      openedToday
      openedThisWeek
    }
  }
`);

export function QueueTabs({ isInList }: { isInList?: boolean }) {
  const translate = useTranslate();
  const navigate = useNavigate();
  const [queue, setQueue] = useQueue();
  // Tickets become overdue without any change to them.
  const counts = useLiveQuery(COUNTS, {}, { refreshOn: ['Ticket', 'Team'], every: 60_000 }).data
    ?.ticketCounts;

  function open(chosen: Queue) {
    setQueue(chosen);
    if (!isInList) void navigate('/tickets');
  }

  return (
    <Stack direction="row" sx={{ alignItems: 'center', borderBottom: 1, borderColor: 'divider', mt: -1 }}>
      <Tabs
        value={queue}
        variant="scrollable"
        aria-label={translate('tickets.queues.label')}
        sx={{ minHeight: 44, mr: 'auto' }}
      >
        {(Object.keys(QUEUES) as Queue[]).map((name) => (
          <Tab
            key={name}
            value={name}
            onClick={() => open(name)}
            sx={{ minWidth: 0, px: 1.5 }}
            label={
              <span>
                {translate(`tickets.queues.${name}`)}{' '}
                <Box
                  component="span"
                  sx={{
                    ml: 0.25,
                    fontWeight: 400,
                    ...(name === 'overdue' && counts?.overdue && { color: 'error.main', fontWeight: 700 }),
                  }}
                >
                  {counts?.[name].toLocaleString(locale)}
                </Box>
              </span>
            }
          />
        ))}
      </Tabs>
      {counts && (
        <Typography
          variant="caption"
          color="textSecondary"
          noWrap
          sx={{ display: { xs: 'none', lg: 'block' } }}
        >
          {translate('tickets.opened', { today: counts.openedToday, week: counts.openedThisWeek })}
        </Typography>
      )}
    </Stack>
  );
}
