import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { MandateRecordFragment as Mandate } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, LinkField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Aside, DayField } from '../invoices/fields.tsx';

const SUSPEND = graphql(`
  mutation SuspendMandate($id: ID!) {
    suspendMandate(id: $id) {
      id
    }
  }
`);
const RESUME = graphql(`
  mutation ResumeMandate($id: ID!) {
    resumeMandate(id: $id) {
      id
    }
  }
`);

const TONES = { PENDING: 'warning', ACTIVE: 'success', SUSPENDED: 'error' } as const;

function Switch({ id, status }: Mandate) {
  if (status === 'ACTIVE')
    return (
      <ActionButton
        label="resources.mandates.suspend"
        permission="billing:write"
        act={() => request(SUSPEND, { id })}
      />
    );
  return (
    status === 'SUSPENDED' && (
      <ActionButton
        label="resources.mandates.resume"
        permission="billing:write"
        act={() => request(RESUME, { id })}
      />
    )
  );
}

export default function MandateList() {
  return (
    <ListPage
      filters={[<EnumInput source="status" type="MandateStatus" alwaysOn />]}
      table={{ rowClick: false }}
    >
      <Column source="billingAccount">
        <LinkField source="billingAccount" resource="billingAccounts" />
      </Column>
      <Column source="reference" />
      <Column source="iban" />
      <Column source="signedOn" field={DayField} />
      <Column<Mandate>
        source="status"
        render={({ reason }) => (
          <>
            <EnumField source="status" type="MandateStatus" tones={TONES} />
            <Aside>{reason}</Aside>
          </>
        )}
      />
      <Column<Mandate> align="right" render={(mandate) => <Switch {...mandate} />} />
    </ListPage>
  );
}
