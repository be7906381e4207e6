import { Box } from '@mui/material';
import { useGetList, useRecordContext, useTranslate } from 'react-admin';
import type {
  InvoiceRowFragment,
  PaymentRecordFragment,
  TicketRowFragment,
} from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { RecordLink } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { formatAmount } from '../invoices/figures.ts';

const SHOWN = 30;

/** The day of an instant where the user is, as a `Date` of the API. */
function dayOf(instant: string): string {
  const at = new Date(instant);
  return new Date(at.getTime() - at.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The latest tickets, invoices and payments, in one line of time. */
export function CustomerHistory() {
  const translate = useTranslate();
  const customerId = useRecordContext()?.id;
  const canAudit = useCan('audit:read');
  const latestBy = (field: string) => ({
    filter: { customerId },
    sort: { field, order: 'DESC' as const },
    pagination: { page: 1, perPage: SHOWN },
  });
  const tickets = useGetList<TicketRowFragment>('tickets', latestBy('openedAt')).data;
  const invoices = useGetList<InvoiceRowFragment>('invoices', latestBy('issuedOn')).data;
  const payments = useGetList<PaymentRecordFragment>('payments', latestBy('receivedOn')).data;
  if (!tickets || !invoices || !payments) return null;

  const events = [
    ...payments.map((record) => ({
      resource: 'payments',
      record,
      day: record.receivedOn,
      kind: 'payment',
      amount: '',
    })),
    ...invoices.map((record) => ({
      resource: 'invoices',
      record,
      day: record.issuedOn,
      kind: record.kind === 'INVOICE' ? 'invoice' : 'creditNote',
      amount: formatAmount(record.totals.gross, record.currency),
    })),
    ...tickets.map((record) => ({
      resource: 'tickets',
      record,
      day: dayOf(record.openedAt),
      kind: 'ticket',
      amount: '',
    })),
  ]
    .sort((a, b) => b.day.localeCompare(a.day))
    .slice(0, SHOWN);

  return (
    <Panel
      title="resources.customers.history.title"
      actions={
        canAudit && (
          <ListLink
            resource="auditEntries"
            filter={{ entityId: customerId }}
            label="resources.customers.history.changes"
          />
        )
      }
    >
      {events.length === 0 && translate('common.nothingYet')}
      <Box
        component="ol"
        sx={{ m: 0, p: 0, display: 'grid', gap: '10px 20px', gridTemplateColumns: 'auto auto 1fr auto' }}
      >
        {events.map(({ resource, record, day, kind, amount }) => (
          <Box
            component="li"
            key={record.id}
            sx={{ display: 'grid', gridColumn: '1 / -1', gridTemplateColumns: 'subgrid' }}
          >
            <Box component="time" dateTime={day} sx={{ color: 'text.secondary' }}>
              {formatDate(day)}
            </Box>
            <span>{translate(`resources.customers.history.${kind}`)}</span>
            <RecordLink resource={resource} record={record} />
            <Box sx={{ textAlign: 'right' }}>{amount}</Box>
          </Box>
        ))}
      </Box>
    </Panel>
  );
}
