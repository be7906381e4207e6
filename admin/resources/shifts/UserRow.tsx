import { Box, ButtonBase, TableCell, TableRow, Typography } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { PlannedUserFragment as User } from '../../api/generated/graphql.ts';
import { useCan, useSession } from '../../api/session.ts';
import { UserName } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { DayBar } from './DayBar.tsx';
import { DayDialog } from './DayDialog.tsx';
import { isoDateOf, timesOf, within, type Range } from './week.ts';
import { WeekDialog } from './WeekDialog.tsx';

graphql(`
  fragment PlannedUser on User {
    id
    name
    schedule {
      id
      timeZone
      shifts {
        dayOfWeek
        startTime
        endTime
      }
      overrides(from: $firstDate, until: $lastDate) {
        id
        date
        startTime
        endTime
        reason
      }
      stretches(from: $from, until: $until) {
        start
        end
      }
    }
  }
`);

const CELL = {
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'stretch',
  justifyContent: 'start',
  width: '100%',
  height: '100%',
  minHeight: 56,
  p: 1,
  textAlign: 'left',
  '&:hover, &.Mui-focusVisible': { bgcolor: 'action.hover' },
};

/** A click on the name edits the weekly shifts, and one on a day edits that date. */
export function UserRow({ user, days }: { user: User; days: Range[] }) {
  const translate = useTranslate();
  const isMe = useSession().me.id === user.id;
  const canEdit = useCan(isMe ? 'scheduling:write' : 'scheduling:manage');
  const [editing, setEditing] = useState<'week' | { date: string }>();
  const { name, schedule } = user;
  const close = () => setEditing(undefined);

  return (
    <TableRow>
      <TableCell component="th" scope="row" sx={{ p: 0 }}>
        <ButtonBase
          disabled={!canEdit}
          title={translate('pages.shifts.editWeek', { name })}
          onClick={() => setEditing('week')}
          sx={{ ...CELL, pl: 2, typography: 'body2', overflow: 'hidden' }}
        >
          <UserName user={user} />
          <Typography variant="caption" color="textSecondary" noWrap>
            {schedule?.timeZone ?? translate('pages.shifts.noSchedule')}
          </Typography>
        </ButtonBase>
        {editing === 'week' && <WeekDialog user={user} onClose={close} />}
        {typeof editing === 'object' && <DayDialog user={user} date={editing.date} onClose={close} />}
      </TableCell>
      {days.map((day) => {
        const date = isoDateOf(day);
        const ranges = within(day, schedule?.stretches ?? []);
        const override = schedule?.overrides.find((each) => each.date === date);
        return (
          <TableCell key={date}>
            <ButtonBase
              disabled={!canEdit}
              title={translate('pages.shifts.editDay', { name, date: formatDate(date) })}
              onClick={() => setEditing(schedule ? { date } : 'week')}
              sx={{ ...CELL, typography: 'caption' }}
            >
              <DayBar day={day} ranges={ranges} />
              {ranges.map((range) => (
                <span key={range.start}>{timesOf(day, range)}</span>
              ))}
              {override && (
                <Box component="span" sx={{ color: 'warning.main', overflowWrap: 'anywhere' }}>
                  {[!override.startTime && translate('pages.shifts.dayOff'), override.reason]
                    .filter(Boolean)
                    .join(': ')}
                </Box>
              )}
            </ButtonBase>
          </TableCell>
        );
      })}
    </TableRow>
  );
}
