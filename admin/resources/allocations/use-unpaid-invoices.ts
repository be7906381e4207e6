import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';

const UNPAID = graphql(`
  query UnpaidInvoices($billingAccountId: ID!) {
    invoices(
      filter: { billingAccountId: $billingAccountId, isUnpaid: true }
      sort: { field: DUE_ON }
      first: 100
    ) {
      totalCount
      nodes {
        id
        number
        dueOn
        openAmount
        currency
      }
    }
  }
`);

/** What a payment or a credit of this account could pay, earliest due first. */
export function useUnpaidInvoices(billingAccountId: string | null | undefined) {
  const options = { refreshOn: ['Invoice'], enabled: Boolean(billingAccountId) };
  return useLiveQuery(UNPAID, { billingAccountId: billingAccountId ?? '' }, options).data?.invoices;
}
