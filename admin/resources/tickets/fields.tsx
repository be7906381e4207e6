import { Box, Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { TicketRowFragment as Row } from '../../api/generated/graphql.ts';
import { Badge, Moment } from '../../components/fields.tsx';
import { formatInstant } from '../../components/format.ts';

export function SubjectField() {
  const translate = useTranslate();
  const ticket = useRecordContext<Row>();
  if (!ticket) return null;
  return (
    <Box sx={{ minWidth: 200, overflowWrap: 'anywhere' }}>
      <Stack
        direction="row"
        sx={{ alignItems: 'center', gap: 0.75, fontWeight: ticket.hasUnreadReplies ? 700 : 500 }}
      >
        {ticket.hasUnreadReplies && (
          <Box
            role="img"
            aria-label={translate('tickets.unread')}
            sx={{ width: 8, height: 8, borderRadius: 4, bgcolor: 'primary.main', flexShrink: 0 }}
          />
        )}
        {ticket.subject}
      </Stack>
      <Typography variant="caption" color="textSecondary">
        {[ticket.number, ticket.customer?.name, ...ticket.tags.map((tag) => `#${tag}`)]
          .filter(Boolean)
          .join(' · ')}
      </Typography>
    </Box>
  );
}

export function StatusField() {
  const translate = useTranslate();
  const ticket = useRecordContext<Row>();
  if (!ticket) return null;
  if (!ticket.isOpen) return <Badge label={translate('tickets.closed')} />;
  const { closureDueAt, closureWarnings } = ticket;
  if (closureDueAt)
    return <Badge label={translate('tickets.closing', { at: formatInstant(closureDueAt) })} tone="info" />;
  if (closureWarnings.length > 0)
    return <Badge label={translate('tickets.warned', { smart_count: closureWarnings.length })} tone="info" />;
  return ticket.status && <Badge label={ticket.status.name} color={ticket.status.color} />;
}

export function PriorityField() {
  const priority = useRecordContext<Row>()?.priority;
  return priority && <Badge label={priority.name} color={priority.color} />;
}

export function DueField() {
  const ticket = useRecordContext<Row>();
  if (!ticket?.isOpen) return null;
  return (
    <Box component="span" sx={ticket.isOverdue ? { color: 'error.main', fontWeight: 600 } : undefined}>
      <Moment at={ticket.expectedResolutionAt} />
    </Box>
  );
}
