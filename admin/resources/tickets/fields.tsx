import { Box, Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { TicketRowFragment as Row } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';
import { formatInstant, formatMinutes } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';
import { useNow } from '../../components/use-now.ts';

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

/** Past two days, hours and minutes are noise. */
function formatCountdown(minutes: number): string {
  if (minutes < 48 * 60) return formatMinutes(minutes);
  const days = new Intl.NumberFormat(locale, { style: 'unit', unit: 'day', unitDisplay: 'narrow' });
  return days.format(Math.floor(minutes / (24 * 60)));
}

export function DueField() {
  const translate = useTranslate();
  const now = useNow();
  const ticket = useRecordContext<Row>();
  if (!ticket?.isOpen) return null;
  const { dueAt, firstResponseTarget: response, isAtRisk } = ticket;
  if (!dueAt)
    return (
      <Box component="span" sx={{ color: 'text.secondary' }}>
        {translate('tickets.due.paused')}
      </Box>
    );

  const left = Date.parse(dueAt) - now;
  const owed = response?.dueAt === dueAt && !response.reachedAt ? 'answer' : 'resolve';
  const time = formatCountdown(Math.max(1, Math.round(Math.abs(left) / 60_000)));
  const color = left < 0 ? 'error.main' : isAtRisk && 'warning.main';
  return (
    <Box
      component="time"
      dateTime={dueAt}
      title={formatInstant(dueAt)}
      sx={{ whiteSpace: 'nowrap', ...(color && { color, fontWeight: 600 }) }}
    >
      {translate(`tickets.due.${owed}.${left < 0 ? 'late' : 'ahead'}`, { time })}
    </Box>
  );
}
