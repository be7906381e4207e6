import { Box, Stack, Typography } from '@mui/material';
import { Link, useRecordContext, useTranslate } from 'react-admin';
import type { OutgoingMailRecordFragment as Mail } from '../../api/generated/graphql.ts';
import { formatInstant } from '../../components/format.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { StateBadge } from './DeliveryStatus.tsx';

const SUPPRESSING = ['BOUNCED', 'COMPLAINED', 'SUPPRESSED'];

function Delivery({ address, state, events }: Mail['deliveries'][number]) {
  const translate = useTranslate();
  const filter = encodeURIComponent(JSON.stringify({ q: address }));
  return (
    <Box sx={{ overflowWrap: 'anywhere' }}>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1 }}>
        {address}
        <StateBadge state={state} />
        {SUPPRESSING.includes(state) && (
          <Link to={`/suppressedAddresses?filter=${filter}`} sx={{ ml: 'auto' }}>
            {translate('resources.suppressedAddresses.name', { smart_count: 2 })}
          </Link>
        )}
      </Stack>
      {events.map(({ kind, source, reason, occurredAt }, index) => (
        <Typography key={index} variant="caption" component="p" color="textSecondary" sx={{ mt: 0.5 }}>
          {[
            formatInstant(occurredAt),
            translate(`enums.DeliveryEventKind.${kind}`),
            translate(`enums.DeliveryEventSource.${source}`),
            reason,
          ]
            .filter(Boolean)
            .join(' · ')}
        </Typography>
      ))}
    </Box>
  );
}

/** Each recipient of the mail in context, with what has been reported for them. */
export function Deliveries() {
  const mail = useRecordContext<Partial<Mail>>();
  return (
    <Panel title="resources.outgoingMails.fields.deliveryState">
      <Stack sx={{ gap: 1.5 }}>
        {mail?.deliveries?.map((delivery) => (
          <Delivery key={delivery.address} {...delivery} />
        ))}
      </Stack>
    </Panel>
  );
}
