import { required, useRedirect } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { PickInput } from '../../components/inputs.tsx';
import type { Work } from './use-unbilled-work.ts';

const BILL_WORK = graphql(`
  mutation BillWork($input: BillWorkInput!) {
    billWork(input: $input) {
      id
    }
  }
`);

/** With `isAll`, it bills the rest of that customer's work too. */
export function BillButton({ work, isAll }: { work: Work; isAll?: boolean }) {
  const redirect = useRedirect();
  const customerId = work.customer?.id;
  if (!customerId || !work.billingAccount) return null;

  const scope = isAll
    ? { customerId }
    : { customerId, ticketId: work.ticket?.id, contractId: work.contract?.id };
  const bill = async ({ billingAccountId }: { billingAccountId: string }) => {
    const { billWork } = await request(BILL_WORK, { input: { ...scope, billingAccountId } });
    redirect('show', 'proformas', billWork.id);
  };

  return (
    <FormButton
      label={`pages.unbilledWork.${isAll ? 'billAll' : 'bill'}`}
      submitLabel="pages.unbilledWork.makeProforma"
      permission="billing:write"
      defaultValues={{ billingAccountId: work.billingAccount.id }}
      submit={bill}
    >
      <PickInput
        source="billingAccountId"
        reference="billingAccounts"
        filter={{ customerId }}
        label="pages.unbilledWork.account"
        helperText="pages.unbilledWork.accountHint"
        validate={required()}
      />
    </FormButton>
  );
}
