import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type { DunningEventRowFragment as DunningEvent } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { pathOfType } from '../../shell/features.ts';
import { FIGURES } from '../invoices/figures.ts';

graphql(`
  fragment DunningEventRow on DunningEvent {
    id
    takenOn
    action
    outcome
    note
    feeInvoice {
      id
    }
    outgoingMail {
      id
    }
    ticket {
      id
    }
  }
`);

function Result({ outcome, note, feeInvoice, outgoingMail, ticket }: DunningEvent) {
  const translate = useTranslate();
  const path =
    pathOfType('Invoice', feeInvoice?.id) ??
    pathOfType('OutgoingMail', outgoingMail?.id) ??
    pathOfType('Ticket', ticket?.id);
  return (
    <>
      {outcome === 'SKIPPED' && <Badge label={translate('dunning.skipped')} />}{' '}
      {path ? <Link to={path}>{note}</Link> : note}
    </>
  );
}

export function DunningHistory({ events }: { events: DunningEvent[] }) {
  const translate = useTranslate();
  if (events.length === 0) return null;
  return (
    <Table size="small">
      <TableHead>
        <TableRow>
          {['takenOn', 'step', 'result'].map((name) => (
            <TableCell key={name}>{translate(`dunning.${name}`)}</TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {events.map((event) => (
          <TableRow key={event.id}>
            <TableCell sx={FIGURES}>{formatDate(event.takenOn)}</TableCell>
            <TableCell>{translate(`enums.DunningAction.${event.action}`)}</TableCell>
            <TableCell>
              <Result {...event} />
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
