import { Alert, Box, Card, List, ListItem, ListItemText, Stack, Typography } from '@mui/material';
import { Loading, Title, useTranslate } from 'react-admin';
import type { PresenceStatus } from '../../api/generated/graphql.ts';
import { Moment } from '../../components/fields.tsx';
import { PresenceDot } from './PresenceDot.tsx';
import { STATUSES, useTeam, type Colleague } from './team.ts';

function Person({ name, presence }: Colleague) {
  return (
    <ListItem sx={{ alignItems: 'baseline', gap: 1, borderTop: 1, borderColor: 'divider' }}>
      <ListItemText primary={name} secondary={presence?.message} sx={{ overflowWrap: 'anywhere' }} />
      <Typography variant="caption" color="textSecondary">
        {presence?.lastSeenAt && <Moment at={presence.lastSeenAt} />}
      </Typography>
    </ListItem>
  );
}

function StatusColumn({ status, people }: { status: PresenceStatus; people: Colleague[] }) {
  const translate = useTranslate();
  const title = translate(`enums.PresenceStatus.${status}`);

  return (
    <Card component="section" aria-label={title}>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1, px: 2, py: 1.5 }}>
        <PresenceDot status={status} />
        <Typography variant="subtitle2" component="h2" sx={{ mr: 'auto' }}>
          {title}
        </Typography>
        <Typography variant="body2" color="textSecondary">
          {people.length}
        </Typography>
      </Stack>
      {people.length > 0 ? (
        <List dense disablePadding>
          {people.map((person) => (
            <Person key={person.id} {...person} />
          ))}
        </List>
      ) : (
        <Typography
          variant="body2"
          color="textSecondary"
          sx={{ px: 2, py: 1, borderTop: 1, borderColor: 'divider' }}
        >
          {translate('pages.presence.nobody')}
        </Typography>
      )}
    </Card>
  );
}

export default function PresenceBoard() {
  const translate = useTranslate();
  const { data: team, error } = useTeam();
  if (!team) return error ? <Alert severity="error">{translate(error.message)}</Alert> : <Loading />;

  return (
    <Box
      sx={{
        mt: 2,
        display: 'grid',
        gap: 2,
        alignItems: 'start',
        gridTemplateColumns: 'repeat(auto-fit, minmax(220px, 1fr))',
      }}
    >
      <Title title="pages.presence.name" />
      {STATUSES.map((status) => (
        <StatusColumn
          key={status}
          status={status}
          people={team.filter(({ presence }) => presence?.status === status)}
        />
      ))}
    </Box>
  );
}
