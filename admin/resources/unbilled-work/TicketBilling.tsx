import { Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { formatMinutes } from '../../components/format.ts';
import { DocumentLink } from '../billing-runs/DocumentLink.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { BillButton } from './BillButton.tsx';
import { useUnbilledWork } from './use-unbilled-work.ts';

const TICKET_LINES = graphql(`
  query TicketLines($ticketId: ID!) {
    proformaLines(filter: { ticketId: $ticketId }, sort: { field: CREATED_AT }, first: 20) {
      nodes {
        id
        net
        proforma {
          id
          currency
          invoice {
            id
            number
          }
        }
      }
    }
  }
`);

const ROW = { justifyContent: 'space-between', py: 0.25 };

function Billing({ ticketId }: { ticketId: string }) {
  const work = useUnbilledWork({ ticketId })?.[0];
  const lines =
    useLiveQuery(TICKET_LINES, { ticketId }, { refreshOn: ['Proforma'] }).data?.proformaLines?.nodes ?? [];
  const translate = useTranslate();
  if (!work && lines.length === 0) return null;

  return (
    <Panel title="pages.unbilledWork.ticket" actions={work && <BillButton work={work} />}>
      {lines.map(({ id, net, proforma }) => (
        <Stack key={id} direction="row" sx={ROW}>
          <DocumentLink proforma={proforma} />
          <span>{formatAmount(net, proforma.currency)}</span>
        </Stack>
      ))}
      {work && (
        <Stack direction="row" sx={ROW}>
          <span>
            {translate('pages.unbilledWork.toBill', { time: formatMinutes(Number(work.quantity)) })}
          </span>
          <span>
            {work.net && work.billingAccount && formatAmount(work.net, work.billingAccount.currency)}
          </span>
        </Stack>
      )}
      {work?.problem && (
        <Typography variant="caption" color="warning">
          {work.problem}
        </Typography>
      )}
    </Panel>
  );
}

/** What of a billable ticket's time is billed, and what waits. Other tickets cost no request. */
export default function TicketBilling() {
  const ticket = useRecordContext<{ id: string; isBillable: boolean; isBilled: boolean }>();
  return ticket && (ticket.isBillable || ticket.isBilled) ? <Billing ticketId={ticket.id} /> : null;
}
