import { useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { RefundRecordFragment as Refund } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { RefundStatus } from './RefundColumns.tsx';

const CONFIRM = graphql(`
  mutation ConfirmRefund($id: ID!) {
    confirmRefund(id: $id) {
      id
    }
  }
`);
const FAIL = graphql(`
  mutation FailRefund($id: ID!) {
    failRefund(id: $id) {
      id
    }
  }
`);

const asking = (name: string) => ({
  permission: 'billing:write',
  label: `resources.refunds.${name}`,
  confirm: `resources.refunds.${name}Hint`,
});

function Actions() {
  const { id, status } = useRecordContext<Refund>() as Refund;
  return (
    <>
      {status !== 'FAILED' && status !== 'SENDING' && (
        <ActionButton {...asking('fail')} color="error" act={() => request(FAIL, { id })} />
      )}
      {(status === 'PENDING' || status === 'UNKNOWN') && (
        <ActionButton {...asking('confirm')} variant="contained" act={() => request(CONFIRM, { id })} />
      )}
    </>
  );
}

export default function RefundShow() {
  return (
    <ShowPage badges={<RefundStatus />} actions={<Actions />}>
      <Panel>
        <Details>
          <Detail source="payment.billingAccount" label="resources.refunds.fields.billingAccount">
            <LinkField source="payment.billingAccount" resource="billingAccounts" />
          </Detail>
          <Detail source="payment">
            <LinkField source="payment" resource="payments" />
          </Detail>
          <Detail source="providerAccount">
            <LinkField source="providerAccount" resource="providerAccounts" />
          </Detail>
          {['reason', 'iban', 'message', 'externalId'].map((source) => (
            <Detail key={source} source={source} />
          ))}
          <Detail source="createdAt">
            <InstantField source="createdAt" />
          </Detail>
        </Details>
      </Panel>
    </ShowPage>
  );
}
