import { Box, Stack, Typography } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { InvoiceSendingRowFragment as Sending } from '../../api/generated/graphql.ts';
import { formatInstant } from '../../components/format.ts';
import { DeliveryStatus } from '../outgoing-mails/DeliveryStatus.tsx';

graphql(`
  fragment InvoiceSendingRow on InvoiceSending {
    id
    createdAt
    recipients
    hasUbl
    author {
      name
    }
    outgoingMail {
      id
      deliveryState
      isWaitingForTransport
      deliveries {
        address
        reason
      }
    }
  }
`);

function SendingItem({ createdAt, recipients, hasUbl, author, outgoingMail: mail }: Sending) {
  const translate = useTranslate();
  const facts = [formatInstant(createdAt), author?.name, hasUbl && translate('invoiceDocuments.withUbl')];
  const failures = mail?.deliveries.filter(({ reason }) => reason) ?? [];
  return (
    <Box component="li" sx={{ pt: 1, borderTop: 1, borderColor: 'divider', overflowWrap: 'anywhere' }}>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', justifyContent: 'space-between', flexWrap: 'wrap', gap: 0.5 }}
      >
        {mail ? (
          <Link to={`/outgoingMails/${mail.id}/show`}>{recipients.join(', ')}</Link>
        ) : (
          recipients.join(', ')
        )}
        {mail && <DeliveryStatus mail={mail} />}
      </Stack>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 0.25 }}>
        {facts.filter(Boolean).join(' · ')}
      </Typography>
      {failures.map(({ address, reason }) => (
        <Typography key={address} variant="caption" component="p" color="error">
          {address}: {reason}
        </Typography>
      ))}
    </Box>
  );
}

export function Sendings({ sendings }: { sendings: Sending[] }) {
  const translate = useTranslate();
  if (sendings.length === 0) {
    return (
      <Typography variant="body2" color="textSecondary">
        {translate('invoiceDocuments.neverSent')}
      </Typography>
    );
  }
  return (
    <Stack
      component="ul"
      aria-label={translate('invoiceDocuments.sendings')}
      sx={{ gap: 1, m: 0, p: 0, listStyle: 'none' }}
    >
      {sendings.map((sending) => (
        <SendingItem key={sending.id} {...sending} />
      ))}
    </Stack>
  );
}
