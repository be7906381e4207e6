import PreviousIcon from '@mui/icons-material/ChevronLeft';
import NextIcon from '@mui/icons-material/ChevronRight';
import {
  Alert,
  Button,
  Card,
  IconButton,
  MenuItem,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TextField,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { Title, useGetList, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { locale } from '../../components/locale.ts';
import { useNow } from '../../components/use-now.ts';
import { CoverRow } from './CoverRow.tsx';
import { UserRow } from './UserRow.tsx';
import { WeekDialog } from './WeekDialog.tsx';
import { daysOfWeek } from './week.ts';

const WEEK = graphql(`
  query ShiftWeek($ids: [ID!], $from: DateTime!, $until: DateTime!, $firstDate: Date, $lastDate: Date) {
    users(filter: { isActive: true, ids: $ids }, sort: { field: NAME }, first: 100) {
      pageInfo {
        hasNextPage
      }
      nodes {
        ...PlannedUser
      }
    }
  }
`);

export default function WeekPage() {
  const translate = useTranslate();
  const now = useNow();
  const canManage = useCan('scheduling:manage');
  const [weeksAhead, setWeeksAhead] = useState(0);
  const [teamId, setTeamId] = useState('');
  const [isSettingSeveral, setSettingSeveral] = useState(false);
  const teams =
    useGetList<{ id: string; name: string; memberIds: string[] }>('teams', {
      pagination: { page: 1, perPage: 100 },
    }).data ?? [];

  const days = daysOfWeek(now, weeksAhead);
  const [start, end] = [days[0]?.start ?? now, days[6]?.end ?? now];
  const [from, until] = [new Date(start).toISOString(), new Date(end).toISOString()];
  const variables = {
    ids: teams.find(({ id }) => id === teamId)?.memberIds,
    from,
    until,
    firstDate: from.slice(0, 10),
    lastDate: until.slice(0, 10),
  };
  const users = useLiveQuery(WEEK, variables, { refreshOn: ['Schedule', 'ScheduleOverride', 'User'] }).data
    ?.users;

  return (
    <>
      <Title title="pages.shifts.name" />
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, my: 1 }}>
        <IconButton title={translate('pages.shifts.previous')} onClick={() => setWeeksAhead(weeksAhead - 1)}>
          <PreviousIcon />
        </IconButton>
        <IconButton title={translate('pages.shifts.next')} onClick={() => setWeeksAhead(weeksAhead + 1)}>
          <NextIcon />
        </IconButton>
        <Typography variant="h6" component="h2">
          {new Intl.DateTimeFormat(locale, { dateStyle: 'long' }).formatRange(start, end - 1)}
        </Typography>
        {weeksAhead !== 0 && (
          <Button onClick={() => setWeeksAhead(0)}>{translate('pages.shifts.thisWeek')}</Button>
        )}
        <Typography variant="body2" color="textSecondary" sx={{ ml: 'auto' }}>
          {translate('pages.shifts.zone', { zone: Intl.DateTimeFormat().resolvedOptions().timeZone })}
        </Typography>
        <TextField
          select
          label={translate('pages.shifts.team')}
          value={teamId}
          onChange={({ target }) => setTeamId(target.value)}
          sx={{ width: 180 }}
        >
          {[{ id: '', name: translate('pages.shifts.everyone') }, ...teams].map(({ id, name }) => (
            <MenuItem key={id} value={id}>
              {name}
            </MenuItem>
          ))}
        </TextField>
        {canManage && (
          <Button variant="contained" size="small" onClick={() => setSettingSeveral(true)}>
            {translate('pages.shifts.setSeveral')}
          </Button>
        )}
      </Stack>
      {users?.pageInfo.hasNextPage && <Alert severity="info">{translate('pages.shifts.truncated')}</Alert>}
      <Card sx={{ overflowX: 'auto' }}>
        <Table
          size="small"
          sx={{
            tableLayout: 'fixed',
            minWidth: 900,
            mb: '-1px',
            '& td': { p: 0, verticalAlign: 'top', height: 1 },
          }}
        >
          <TableHead>
            <TableRow>
              <TableCell sx={{ width: 160 }}>{translate('pages.shifts.user')}</TableCell>
              {days.map((day) => (
                <TableCell
                  key={day.start}
                  sx={{
                    px: 1,
                    ...(day.start <= now && now < day.end && { color: 'primary.main', fontWeight: 700 }),
                  }}
                >
                  {new Date(day.start).toLocaleDateString(locale, { weekday: 'short', day: 'numeric' })}
                </TableCell>
              ))}
            </TableRow>
          </TableHead>
          {users && (
            <TableBody>
              <CoverRow
                days={days}
                stretches={users.nodes.flatMap(({ schedule }) => schedule?.stretches ?? [])}
              />
              {users.nodes.map((user) => (
                <UserRow key={user.id} user={user} days={days} />
              ))}
            </TableBody>
          )}
        </Table>
      </Card>
      {isSettingSeveral && <WeekDialog onClose={() => setSettingSeveral(false)} />}
    </>
  );
}
