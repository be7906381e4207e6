import {
  Alert,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TablePagination,
  TableRow,
  Typography,
} from '@mui/material';
import { useState } from 'react';
import { Link, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { AttentionItemsQuery } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { Moment, RecordLink } from '../../components/fields.tsx';
import { pathOfType } from '../../shell/features.ts';
import { FIGURES, formatAmount } from '../invoices/figures.ts';

const PER_PAGE = 25;

const REFRESH_ON = [
  ...[
    'PaymentAttempt',
    'CollectionRun',
    'Payment',
    'Refund',
    'Mandate',
    'ProviderAccount',
    'BankTransaction',
  ],
  ...['BankEntry', 'Invoice', 'DunningEvent', 'DunningPause', 'DunningStep', 'AttentionDismissal'],
];

const ITEMS = graphql(`
  query AttentionItems($first: Int, $offset: Int) {
    attentionItems(first: $first, offset: $offset) {
      totalCount
      nodes {
        kind
        summary
        recordType
        recordId
        waitingSince
        isDismissible
        amount
        currency
        invoice {
          id
          number
        }
        billingAccount {
          id
          name
        }
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissAttentionItem($kind: AttentionKind!, $recordId: ID!) {
    dismissAttentionItem(kind: $kind, recordId: $recordId)
  }
`);

type Item = NonNullable<AttentionItemsQuery['attentionItems']>['nodes'][number];

function ItemRow({ item }: { item: Item }) {
  const translate = useTranslate();
  const { kind, recordType, recordId, amount, currency } = item;
  const [title, path] = [translate(`enums.AttentionKind.${kind}`), pathOfType(recordType, recordId)];
  return (
    <TableRow>
      <TableCell component="th" scope="row">
        {path ? <Link to={path}>{title}</Link> : title}
        <Typography variant="body2" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
          {item.summary}
        </Typography>
      </TableCell>
      <TableCell>
        <RecordLink resource="billingAccounts" record={item.billingAccount} />
      </TableCell>
      <TableCell sx={FIGURES}>
        <RecordLink resource="invoices" record={item.invoice} />
      </TableCell>
      <TableCell>
        <Moment at={item.waitingSince} />
      </TableCell>
      <TableCell align="right" sx={FIGURES}>
        {amount && currency && formatAmount(amount, currency)}
      </TableCell>
      <TableCell align="right">
        {item.isDismissible && (
          <ActionButton
            label="collectionsDashboard.dismiss"
            confirm="collectionsDashboard.dismissHint"
            permission="billing:write"
            act={() => request(DISMISS, { kind, recordId })}
          />
        )}
      </TableCell>
    </TableRow>
  );
}

export function AttentionQueue() {
  const translate = useTranslate();
  const [page, setPage] = useState(0);
  const { data, error } = useLiveQuery(
    ITEMS,
    { first: PER_PAGE, offset: page * PER_PAGE },
    { refreshOn: REFRESH_ON, keepsPrevious: true },
  );
  if (error) return <Alert severity="error">{translate(error.message)}</Alert>;
  if (!data?.attentionItems) return null;

  const { nodes, totalCount } = data.attentionItems;
  // The last item of the last page may have been resolved.
  if (page > 0 && page * PER_PAGE >= totalCount) setPage(page - 1);
  if (totalCount === 0)
    return <Panel title="collectionsDashboard.attention">{translate('collectionsDashboard.nothing')}</Panel>;

  return (
    <Panel isFlush title="collectionsDashboard.attention">
      <Table size="small">
        <TableHead>
          <TableRow>
            {['what', 'account', 'invoice', 'since', 'amount'].map((name) => (
              <TableCell key={name} align={name === 'amount' ? 'right' : undefined}>
                {translate(`collectionsDashboard.columns.${name}`)}
              </TableCell>
            ))}
            <TableCell component="td" />
          </TableRow>
        </TableHead>
        <TableBody>
          {nodes.map((item) => (
            <ItemRow key={`${item.kind} ${item.recordId}`} item={item} />
          ))}
        </TableBody>
      </Table>
      {totalCount > PER_PAGE && (
        <TablePagination
          component="div"
          count={totalCount}
          page={page}
          rowsPerPage={PER_PAGE}
          rowsPerPageOptions={[]}
          onPageChange={(_, next) => setPage(next)}
        />
      )}
    </Panel>
  );
}
