import { Link, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { AllocationRecordFragment as Allocation } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Column } from '../../components/ListPage.tsx';
import { Badge, LinkField, RecordLink } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { Amount, Aside, DayField } from '../invoices/fields.tsx';

const REVERSE = graphql(`
  mutation ReverseAllocation($id: ID!) {
    reverseAllocation(id: $id) {
      id
    }
  }
`);

function Source({ payment, credit }: Allocation) {
  const translate = useTranslate();
  if (!payment) return <RecordLink resource="invoices" record={credit} />;
  return (
    <>
      <Link to={`/payments/${payment.id}/show`}>
        {translate('resources.allocations.paymentOf', { date: formatDate(payment.receivedOn) })}
      </Link>
      <Aside>{payment.reference}</Aside>
    </>
  );
}

function State({ id, isReversal, isReversed }: Allocation) {
  const translate = useTranslate();
  if (isReversal || isReversed)
    return <Badge label={translate(`resources.allocations.${isReversal ? 'reversal' : 'reversed'}`)} />;
  return (
    <ActionButton
      label="resources.allocations.reverse"
      confirm="resources.allocations.reverseWarning"
      permission="billing:write"
      act={() => request(REVERSE, { id })}
    />
  );
}

/** `without` is the side that every row shares. */
export function AllocationColumns({ without }: { without?: 'source' | 'invoice' }) {
  return (
    <>
      <Column source="bookedOn" field={DayField} />
      {without !== 'source' && <Column<Allocation> source="source" render={(row) => <Source {...row} />} />}
      {without !== 'invoice' && (
        <Column source="invoice">
          <LinkField source="invoice" resource="invoices" />
        </Column>
      )}
      <Column<Allocation>
        source="amount"
        align="right"
        render={({ amount, invoice }) => <Amount value={amount} currency={invoice.currency} />}
      />
      <Column<Allocation> source="status" align="right" render={(row) => <State {...row} />} />
    </>
  );
}
