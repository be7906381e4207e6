import { Box, Typography } from '@mui/material';
import { NumberInput, required, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateTimeSegmentInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { formatMinutes } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { formatPoints } from '../support-contracts/fields.tsx';
import { useTicket } from '../tickets/use-ticket.ts';
import SegmentInputs from './SegmentInputs.tsx';
import { SegmentRow } from './SegmentRow.tsx';

const TIME = graphql(`
  query TicketTime($id: ID!) {
    ticket(id: $id) {
      minutes
      points
      minutesOutsideContract
      timeSegments {
        ...TimeSegmentRecord
      }
    }
  }
`);
const ADD = graphql(`
  mutation AddTicketTime($input: CreateTimeSegmentInput!) {
    createTimeSegment(input: $input) {
      id
    }
  }
`);
const AMEND = graphql(`
  mutation AmendTicketTime($input: AmendTicketTimeInput!) {
    amendTicketTime(input: $input) {
      id
    }
  }
`);

function Actions({ ticketId }: { ticketId: string }) {
  return (
    <Box sx={{ mr: -1 }}>
      <FormButton<{ minutes: number }>
        label="resources.timeSegments.amend"
        title="resources.timeSegments.amendTitle"
        permission="support:write"
        submit={({ minutes }) => request(AMEND, { input: { ticketId, minutes } })}
      >
        <NumberInput
          source="minutes"
          label="resources.timeSegments.fields.minutes"
          helperText="resources.timeSegments.amendHint"
          validate={required()}
          autoFocus
        />
      </FormButton>
      <FormButton
        label="resources.timeSegments.add"
        title="resources.timeSegments.addTitle"
        permission="support:write"
        submit={(values) =>
          request(ADD, {
            input: toInput<CreateTimeSegmentInput>('CreateTimeSegmentInput', { ...values, ticketId }),
          })
        }
      >
        <SegmentInputs hasTicket={false} />
      </FormButton>
    </Box>
  );
}

export default function TicketTime() {
  const translate = useTranslate();
  const { id, mergedInto } = useTicket();
  const ticket = useLiveQuery(TIME, { id }, { refreshOn: ['TimeSegment'] }).data?.ticket;
  if (!ticket || mergedInto) return null;
  const { minutes, points, minutesOutsideContract, timeSegments } = ticket;
  const time = formatMinutes(minutes);

  return (
    <Panel title="resources.timeSegments.name" actions={<Actions ticketId={id} />}>
      {minutes === 0 ? (
        <Typography variant="body2" color="textSecondary">
          {translate('resources.timeSegments.none')}
        </Typography>
      ) : (
        <Typography variant="body2" sx={{ fontWeight: 550 }}>
          {points === '0'
            ? time
            : translate('resources.timeSegments.total', {
                time,
                points: formatPoints(points),
                smart_count: Number(points),
              })}
        </Typography>
      )}
      {minutesOutsideContract > 0 && (
        <Typography variant="body2" color="warning">
          {translate('resources.timeSegments.outsideContract', {
            time: formatMinutes(minutesOutsideContract),
          })}
        </Typography>
      )}
      <Box sx={{ maxHeight: 240, overflowY: 'auto', mx: -1 }}>
        {timeSegments.toReversed().map((segment) => (
          <SegmentRow key={segment.id} segment={segment} />
        ))}
      </Box>
    </Panel>
  );
}
