import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow, Typography } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Badge, RecordLink } from '../../components/fields.tsx';
import { formatDate, formatDecimal, formatMinutes } from '../../components/format.ts';
import { pathOfType } from '../../shell/features.ts';
import { FIGURES, formatAmount } from '../invoices/figures.ts';
import { BillButton } from './BillButton.tsx';
import type { Work } from './use-unbilled-work.ts';

const WAIVE = graphql(`
  mutation WaiveRenewal($id: ID!) {
    waiveRenewal(pointsEntryId: $id) {
      id
    }
  }
`);

function WorkRow({ work, hasCustomer }: { work: Work; hasCustomer: boolean }) {
  const translate = useTranslate();
  const { kind, sourceId, title, startsOn, quantity, net, problem, billingAccount, ticket, contract } = work;

  return (
    <TableRow>
      {hasCustomer && (
        <TableCell>
          <RecordLink resource="customers" record={work.customer} />
        </TableCell>
      )}
      <TableCell sx={{ overflowWrap: 'anywhere', minWidth: 180 }}>
        <Badge label={translate(`enums.UnbilledWorkKind.${kind}`)} />{' '}
        <Link to={pathOfType(ticket ? 'Ticket' : 'SupportContract', (ticket ?? contract)?.id) ?? ''}>
          {title}
        </Link>
        {problem && (
          <Typography variant="caption" color="warning" component="div">
            {problem}
          </Typography>
        )}
      </TableCell>
      <TableCell sx={FIGURES}>{kind !== 'OVERDRAFT' && formatDate(startsOn)}</TableCell>
      <TableCell align="right" sx={FIGURES}>
        {kind === 'TIME'
          ? formatMinutes(Number(quantity))
          : translate('pages.unbilledWork.points', { points: formatDecimal(quantity, 2) })}
      </TableCell>
      <TableCell align="right" sx={FIGURES}>
        {net && billingAccount && formatAmount(net, billingAccount.currency)}
      </TableCell>
      <TableCell align="right" sx={{ whiteSpace: 'nowrap', py: 0.5 }}>
        {kind === 'RENEWAL' && (
          <ActionButton
            label="pages.unbilledWork.waive"
            confirm="pages.unbilledWork.waiveWarning"
            permission="billing:write"
            act={() => request(WAIVE, { id: sourceId })}
          />
        )}
        <BillButton work={work} />
      </TableCell>
    </TableRow>
  );
}

export function WorkTable({ work, hasCustomer = false }: { work: Work[]; hasCustomer?: boolean }) {
  const translate = useTranslate();
  const head = (column: string) => translate(`pages.unbilledWork.columns.${column}`);

  return (
    <TableContainer tabIndex={0}>
      <Table size="small">
        <TableHead>
          <TableRow>
            {hasCustomer && <TableCell>{head('customer')}</TableCell>}
            <TableCell>{head('title')}</TableCell>
            <TableCell>{head('since')}</TableCell>
            <TableCell align="right">{head('quantity')}</TableCell>
            <TableCell align="right">{head('net')}</TableCell>
            <TableCell aria-label={head('actions')} />
          </TableRow>
        </TableHead>
        <TableBody>
          {work.map((each) => (
            <WorkRow key={each.sourceId} work={each} hasCustomer={hasCustomer} />
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
