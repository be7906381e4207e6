import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { SuppressedAddressRecordFragment as Suppressed } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { EnumField, LinkField, MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

const LIFT = graphql(`
  mutation LiftSuppressedAddress($id: ID!) {
    liftSuppressedAddress(id: $id)
  }
`);

export default function SuppressedAddressList() {
  return (
    <ListPage filters={[<EnumInput source="cause" type="SuppressionCause" />]}>
      <Column source="address" />
      <Column source="cause">
        <EnumField source="cause" type="SuppressionCause" />
      </Column>
      <Column source="reason" />
      <Column source="outgoingMail">
        <LinkField source="outgoingMail" resource="outgoingMails" />
      </Column>
      <Column source="createdAt" field={MomentField} />
      <Column<Suppressed>
        align="right"
        render={({ id }) => (
          <ActionButton
            label="resources.suppressedAddresses.lift"
            confirm="resources.suppressedAddresses.confirmLift"
            success="resources.suppressedAddresses.lifted"
            permission="customers:write"
            act={() => request(LIFT, { id })}
          />
        )}
      />
    </ListPage>
  );
}
