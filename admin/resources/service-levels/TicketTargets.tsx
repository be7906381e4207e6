import { Box, Button, Stack, Typography } from '@mui/material';
import { useEffect } from 'react';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { TargetOfTicketFragment as Target } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { Badge, RecordLink, type Tone } from '../../components/fields.tsx';
import { formatInstant, formatMinutes } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { UPDATE } from '../tickets/operations.ts';

graphql(`
  fragment TargetOfTicket on ServiceTarget {
    state
    dueAt
    reachedAt
    minutesLeft
  }
`);

const TARGETS = graphql(`
  query TargetsOfTicket($id: ID!) {
    ticket(id: $id) {
      isResolutionFixed
      serviceLevel {
        id
        name
      }
      firstResponseTarget {
        ...TargetOfTicket
      }
      resolutionTarget {
        ...TargetOfTicket
      }
    }
  }
`);

const WORDS = 'resources.serviceLevels';
const TONES: Partial<Record<Target['state'], Tone>> = {
  RUNNING: 'info',
  AT_RISK: 'warning',
  MET: 'success',
  BREACHED: 'error',
};

function TargetLine({ name, target, isFixed }: { name: string; target: Target; isFixed?: boolean }) {
  const translate = useTranslate();
  const { state, dueAt, reachedAt, minutesLeft } = target;
  const details = [
    typeof minutesLeft === 'number' && translate(`${WORDS}.left`, { time: formatMinutes(minutesLeft) }),
    state === 'MET' && reachedAt
      ? formatInstant(reachedAt)
      : state !== 'PAUSED' &&
        translate(`${WORDS}.${isFixed ? 'fixed' : 'due'}`, { at: formatInstant(dueAt) }),
  ];

  return (
    <Box>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
        {translate(`${WORDS}.${name}`)}
        <Badge label={translate(`enums.ServiceTargetState.${state}`)} tone={TONES[state]} />
      </Stack>
      <Typography variant="caption" color="textSecondary">
        {details.filter(Boolean).join(' · ')}
      </Typography>
    </Box>
  );
}

export default function TicketTargets() {
  const translate = useTranslate();
  const id = String(useRecordContext()?.id);
  const canWrite = useCan('support:write');
  const { data, refetch } = useLiveQuery(TARGETS, { id }, { refreshOn: ['Ticket', 'ServiceLevel'] });
  const { mutate: release } = useAction(() => request(UPDATE, { id, input: { expectedResolutionAt: null } }));
  const { serviceLevel, firstResponseTarget, resolutionTarget, isResolutionFixed } = data?.ticket ?? {};
  const hasLevel = Boolean(serviceLevel);

  // Only the server knows which minutes count.
  useEffect(() => {
    if (!hasLevel) return undefined;
    const timer = setInterval(() => void refetch(), 30_000);
    return () => clearInterval(timer);
  }, [hasLevel, refetch]);
  if (!resolutionTarget) return null;

  return (
    <Panel
      title={`${WORDS}.title`}
      actions={
        <Box sx={{ typography: 'body2' }}>
          <RecordLink resource="serviceLevels" record={serviceLevel} />
        </Box>
      }
    >
      <Stack sx={{ gap: 1 }}>
        {firstResponseTarget && <TargetLine name="firstResponse" target={firstResponseTarget} />}
        <TargetLine name="resolution" target={resolutionTarget} isFixed={isResolutionFixed} />
        {isResolutionFixed && canWrite && (
          <Button size="small" onClick={() => release(undefined)} sx={{ alignSelf: 'start' }}>
            {translate(`${WORDS}.release`)}
          </Button>
        )}
      </Stack>
    </Panel>
  );
}
