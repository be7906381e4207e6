import { Alert } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { MandateRecordFragment as Mandate } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { CopyField } from '../../components/CopyField.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { AddressField, EnumField, LinkField } from '../../components/fields.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { DayField } from '../invoices/fields.tsx';
import { AttemptColumns } from '../payment-attempts/AttemptColumns.tsx';
import { ProviderField } from '../provider-accounts/fields.tsx';
import { MandateStatus } from './MandateColumns.tsx';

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
const CANCEL = graphql(`
  mutation CancelMandate($id: ID!) {
    cancelMandate(id: $id) {
      id
    }
  }
`);
const REFRESH = graphql(`
  mutation RefreshMandate($id: ID!) {
    refreshMandate(id: $id) {
      id
    }
  }
`);

const TEXTS = 'resources.mandates';
const useMandate = () => useRecordContext<Mandate>() as Mandate;

function Actions() {
  const { id, status, providerAccount } = useMandate();
  const named = (name: string) => ({ label: `${TEXTS}.${name}`, permission: 'billing:write' });
  return (
    <>
      {providerAccount && status !== 'CANCELLED' && (
        <>
          <ActionButton
            {...named('cancel')}
            color="error"
            confirm={`${TEXTS}.cancelHint`}
            act={() => request(CANCEL, { id })}
          />
          <ActionButton
            {...named('refresh')}
            success={`${TEXTS}.refreshed`}
            act={() => request(REFRESH, { id })}
          />
        </>
      )}
      {status === 'ACTIVE' && <ActionButton {...named('suspend')} act={() => request(SUSPEND, { id })} />}
      {status === 'SUSPENDED' && (
        <ActionButton {...named('resume')} variant="contained" act={() => request(RESUME, { id })} />
      )}
    </>
  );
}

function Body() {
  const translate = useTranslate();
  const { id: mandateId, reason, signUrl, isScheduled } = useMandate();
  return (
    <>
      {reason && <Alert severity="warning">{reason}</Alert>}
      {isScheduled && <Alert severity="info">{translate(`${TEXTS}.isScheduled`)}</Alert>}
      {signUrl && (
        <Panel>
          <CopyField label={`${TEXTS}.fields.signUrl`} hint={`${TEXTS}.signHint`} value={signUrl} />
        </Panel>
      )}
      <RelatedList resource="paymentAttempts" filter={{ mandateId }}>
        <AttemptColumns omit={['provider']} />
      </RelatedList>
      <Slot name="mandatePanel" />
    </>
  );
}

export default function MandateShow() {
  const summary = (
    <Panel>
      <Details>
        <Detail source="billingAccount">
          <LinkField source="billingAccount" resource="billingAccounts" />
        </Detail>
        <Detail source="kind">
          <EnumField source="kind" type="MandateKind" />
        </Detail>
        <Detail source="provider">
          <ProviderField />
        </Detail>
        <Detail source="signedOn">
          <DayField source="signedOn" />
        </Detail>
        {['iban', 'bic', 'holderName', 'holderEmail'].map((source) => (
          <Detail key={source} source={source} />
        ))}
        <Detail source="holderAddress">
          <AddressField source="holderAddress" />
        </Detail>
      </Details>
    </Panel>
  );
  return (
    <ShowPage badges={<MandateStatus />} actions={<Actions />} aside={summary}>
      <Body />
    </ShowPage>
  );
}
