import { Box, FormControlLabel, Stack, Switch, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { Badge } from '../../../components/fields.tsx';
import { Panel } from '../../../components/ShowPage.tsx';
import { useAction } from '../../../components/use-action.ts';
import { useTicket, type Ticket } from '../use-ticket.ts';

const WORDS = 'tickets.visitors';

const SHOW_REPLIES = graphql(`
  mutation ShowRepliesToVisitor($id: ID!, $seesReplies: Boolean!) {
    updateTicketVisitor(id: $id, input: { seesReplies: $seesReplies }) {
      id
    }
  }
`);

type Visitor = Ticket['visitors'][number];

function standingOf({ isSigned, isEmailConfirmed, email }: Visitor) {
  if (isEmailConfirmed) return isSigned ? 'signed' : 'confirmed';
  return email ? 'unconfirmed' : 'anonymous';
}

function VisitorCard({ visitor, canWrite }: { visitor: Visitor; canWrite: boolean }) {
  const translate = useTranslate();
  const { id, name, email, isEmailConfirmed, confirmationSentAt, segment, isSegmentSigned } = visitor;
  const showReplies = useAction((seesReplies: boolean) => request(SHOW_REPLIES, { id, seesReplies }));
  const facts = {
    [isSegmentSigned ? 'segment' : 'claimedSegment']: segment,
    route: visitor.route,
    locale: visitor.locale,
    externalId: visitor.externalId,
  };

  return (
    <Stack sx={{ gap: 0.5, alignItems: 'start', overflowWrap: 'anywhere' }}>
      {name && <Box sx={{ fontWeight: 600 }}>{name}</Box>}
      {email && <Typography variant="body2">{email}</Typography>}
      <Badge
        label={translate(`${WORDS}.${standingOf(visitor)}`)}
        tone={isEmailConfirmed ? 'success' : 'warning'}
      />
      {!isEmailConfirmed && (
        <Typography variant="caption" color="textSecondary">
          {translate(`${WORDS}.unproved`)}{' '}
          {email && translate(`${WORDS}.${confirmationSentAt ? 'asked' : 'notAsked'}`)}
        </Typography>
      )}
      {Object.entries(facts).map(
        ([fact, value]) =>
          value && (
            <Typography key={fact} variant="body2">
              <Box component="span" sx={{ color: 'text.secondary' }}>
                {translate(`${WORDS}.${fact}`)}
              </Box>{' '}
              {value}
            </Typography>
          ),
      )}
      <FormControlLabel
        label={translate(`${WORDS}.seesReplies`)}
        slotProps={{ typography: { variant: 'body2' } }}
        sx={{ ml: -0.5, gap: 0.5 }}
        disabled={!canWrite}
        control={
          <Switch
            size="small"
            checked={visitor.seesReplies}
            onChange={(_, isOn) => showReplies.mutate(isOn)}
          />
        }
      />
    </Stack>
  );
}

export function Visitors({ canWrite }: { canWrite: boolean }) {
  const { visitors } = useTicket();
  if (visitors.length === 0) return null;
  return (
    <Panel title={`${WORDS}.title`}>
      <Stack sx={{ gap: 2 }}>
        {visitors.map((visitor) => (
          <VisitorCard key={visitor.id} visitor={visitor} canWrite={canWrite} />
        ))}
      </Stack>
    </Panel>
  );
}
