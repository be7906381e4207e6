import { graphql } from '../../api/generated/gql.ts';
import type { UnbilledWorkQuery } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';

const UNBILLED_WORK = graphql(`
  query UnbilledWork($customerId: ID, $ticketId: ID) {
    unbilledWork(customerId: $customerId, ticketId: $ticketId) {
      kind
      sourceId
      title
      quantity
      startsOn
      net
      problem
      customer {
        id
        name
      }
      ticket {
        id
      }
      contract {
        id
      }
      billingAccount {
        id
        currency
      }
    }
  }
`);

const refreshOn = [
  'TimeSegment',
  'Ticket',
  'SupportContract',
  'BillingAccount',
  'BillingSettings',
  'Proforma',
];

export type Work = NonNullable<UnbilledWorkQuery['unbilledWork']>[number];

export function useUnbilledWork(scope: { customerId?: string; ticketId?: string }): Work[] | undefined {
  return useLiveQuery(UNBILLED_WORK, scope, { refreshOn }).data?.unbilledWork ?? undefined;
}
