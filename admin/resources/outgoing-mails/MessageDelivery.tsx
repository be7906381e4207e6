import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { DeliveryState, MessageDeliveryFragment } from '../../api/generated/graphql.ts';
import { Moment } from '../../components/fields.tsx';
import { StateBadge } from './DeliveryStatus.tsx';

graphql(`
  fragment MessageDelivery on Message {
    outgoingMail {
      deliveryState
      deliveries {
        address
        state
        reason
      }
    }
    automaticAnswers {
      id
      kind
      subject
      createdAt
    }
  }
`);

const UNEVENTFUL: DeliveryState[] = ['WAITING', 'WITHHELD', 'SENT', 'DELIVERED'];

function Line({ children }: { children: ReactNode }) {
  return (
    <Stack
      direction="row"
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        columnGap: 1,
        mt: 0.75,
        typography: 'caption',
        color: 'text.secondary',
        overflowWrap: 'anywhere',
      }}
    >
      {children}
    </Stack>
  );
}

/** Under a reply: who did not get it and why, and what robots answered. */
export function MessageDelivery({ message }: { message: MessageDeliveryFragment }) {
  const translate = useTranslate();
  const all = message.outgoingMail?.deliveries ?? [];
  const isEventful = all.some(({ state, reason }) => reason ?? !UNEVENTFUL.includes(state));
  return (
    <>
      {isEventful &&
        all.map(({ address, state, reason }) => (
          <Line key={address}>
            <span>{address}</span>
            <StateBadge state={state} />
            {reason && <span>{reason}</span>}
          </Line>
        ))}
      {message.automaticAnswers.map(({ id, kind, subject, createdAt }) => (
        <Line key={id}>
          <Link to={`/incomingMails/${id}/show`}>{translate(`enums.MailKind.${kind}`)}</Link>
          <span>{subject}</span>
          <Moment at={createdAt} />
        </Line>
      ))}
    </>
  );
}
