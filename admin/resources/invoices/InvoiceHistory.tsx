import { Box, Stack } from '@mui/material';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import type {
  InvoiceAllocationsQuery,
  InvoiceRecordFragment as Invoice,
} from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { formatInstant } from '../../components/format.ts';
import { Aside } from './fields.tsx';
import { formatAmount, negated } from './figures.ts';

const ALLOCATIONS = graphql(`
  query InvoiceAllocations($id: ID!) {
    allocations(filter: { invoiceId: $id }, first: 50) {
      totalCount
      nodes {
        id
        createdAt
        amount
        isReversal
        invoice {
          id
          number
        }
        credit {
          id
          number
        }
        payment {
          id
        }
      }
    }
  }
`);
const ISSUER = graphql(`
  query InvoiceIssuer($id: ID!) {
    auditEntries(filter: { entityId: $id, action: "issued" }, first: 1) {
      nodes {
        actor {
          id
          name
        }
      }
    }
  }
`);

interface Step {
  id: string;
  at: string;
  /** Under `resources.invoices.history`. */
  message: string;
  values?: Record<string, string | undefined>;
  to?: string;
}

type Allocation = NonNullable<InvoiceAllocationsQuery['allocations']>['nodes'][number];

function stepOf(
  { id, createdAt: at, amount, isReversal, invoice, credit, payment }: Allocation,
  shown: Invoice,
): Step {
  const other = invoice.id === shown.id ? credit : invoice;
  const to = other ? `/invoices/${other.id}/show` : `/payments/${payment?.id}/show`;
  const values = {
    amount: formatAmount(isReversal ? negated(amount) : amount, shown.currency),
    number: other?.number,
  };
  if (isReversal) return { id, at, to, values, message: 'reversed' };
  if (!other) return { id, at, to, values, message: 'paid' };
  return { id, at, to, values, message: other === credit ? 'offset' : 'used' };
}

/** What has happened to an invoice, newest first. Those who may read the audit log also see who issued it. */
export function InvoiceHistory({ invoice }: { invoice: Invoice }) {
  const translate = useTranslate();
  const { id, createdAt, creditNotes, currency } = invoice;
  const allocations = useLiveQuery(ALLOCATIONS, { id }, { refreshOn: ['Allocation'] }).data?.allocations;
  const issuing = useLiveQuery(ISSUER, { id }, { refreshOn: [], enabled: useCan('audit:read') }).data
    ?.auditEntries;
  const name = issuing?.nodes[0]?.actor?.name;
  const earlier = allocations ? allocations.totalCount - allocations.nodes.length : 0;

  // What one transaction wrote may share its instant, so the effects are listed before their causes.
  const steps: Step[] = [
    ...(allocations?.nodes ?? []).map((allocation) => stepOf(allocation, invoice)),
    ...creditNotes.map((note) => ({
      id: note.id,
      at: note.createdAt,
      message: 'credited',
      values: { number: note.number, amount: formatAmount(note.totals.gross, currency) },
      to: `/invoices/${note.id}/show`,
    })),
    { id, at: createdAt, message: name ? 'issuedBy' : 'issued', values: { name } },
  ];
  steps.sort((a, b) => b.at.localeCompare(a.at));

  return (
    <Panel title="resources.invoices.history.name">
      <Stack component="ol" sx={{ m: 0, p: 0, gap: 1, listStyle: 'none' }}>
        {steps.map(({ id: key, at, message, values, to }) => {
          const text = translate(`resources.invoices.history.${message}`, values);
          return (
            <Box component="li" key={key} sx={{ pl: 1.5, borderLeft: 2, borderColor: 'divider' }}>
              {to ? <Link to={to}>{text}</Link> : text}
              <Aside>{formatInstant(at)}</Aside>
            </Box>
          );
        })}
      </Stack>
      {earlier > 0 && <Aside>{translate('resources.invoices.history.earlier', { count: earlier })}</Aside>}
    </Panel>
  );
}
