import { Alert, Box } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ProviderAccountRecordFragment as Account } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { CopyField } from '../../components/CopyField.tsx';
import { ListLink } from '../../components/ListLink.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, MomentField, YesNoField } from '../../components/fields.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { AttemptColumns } from '../payment-attempts/AttemptColumns.tsx';
import { AccountBadges } from './fields.tsx';

const TEST = graphql(`
  mutation TestProviderAccount($id: ID!) {
    testProviderAccount(id: $id) {
      id
    }
  }
`);
const SYNC = graphql(`
  mutation SyncProviderAccount($id: ID!) {
    syncProviderAccount(id: $id) {
      id
    }
  }
`);
const ADDRESSES = graphql(`
  query ProviderAddresses($id: ID!) {
    providerAccount(id: $id) {
      callbackUrl
      twikeyExitUrl
    }
  }
`);

const TEXTS = 'resources.providerAccounts';
const useAccount = () => useRecordContext<Account>() as Account;

function Actions() {
  const { id, isActive } = useAccount();
  return (
    <>
      {isActive && (
        <ActionButton
          label={`${TEXTS}.sync`}
          success={`${TEXTS}.syncQueued`}
          permission="billing:write"
          act={() => request(SYNC, { id })}
        />
      )}
      <ActionButton
        label={`${TEXTS}.testConnection`}
        success={`${TEXTS}.works`}
        variant="outlined"
        permission="billing:write"
        act={() => request(TEST, { id })}
      />
    </>
  );
}

/** DigiWallet is told these with each request, so it has nothing to set up. */
function Addresses() {
  const { id, provider } = useAccount();
  const { data } = useQuery({
    queryKey: ['providerAddresses', id],
    queryFn: () => request(ADDRESSES, { id }),
    enabled: useCan('billing:write') && provider !== 'DIGIWALLET',
  });
  const { callbackUrl, twikeyExitUrl } = data?.providerAccount ?? {};
  if (!callbackUrl) return null;

  return (
    <Panel title={`${TEXTS}.addresses`}>
      <CopyField
        label={`${TEXTS}.fields.callbackUrl`}
        hint={`${TEXTS}.hints.callbackUrl`}
        value={callbackUrl}
      />
      {twikeyExitUrl && (
        <CopyField
          label={`${TEXTS}.fields.returnUrl`}
          hint={`${TEXTS}.hints.returnUrl`}
          value={twikeyExitUrl}
        />
      )}
    </Panel>
  );
}

function Body() {
  const { id: providerAccountId, lastError, isActive } = useAccount();
  return (
    <>
      {isActive && lastError && <Alert severity="error">{lastError}</Alert>}
      <Addresses />
      <RelatedList resource="paymentAttempts" filter={{ providerAccountId }} perPage={5}>
        <AttemptColumns omit={['provider']} />
      </RelatedList>
      <Slot name="providerAccountPanel" />
    </>
  );
}

function Summary() {
  return (
    <Panel>
      <Details>
        <Detail source="provider">
          <EnumField source="provider" type="PaymentProvider" />
        </Detail>
        <Detail source="collectsAutomatically">
          <YesNoField source="collectsAutomatically" />
        </Detail>
        <Detail source="lastSyncedAt">
          <MomentField source="lastSyncedAt" />
        </Detail>
      </Details>
      <Box sx={{ mt: 1, ml: -0.5 }}>
        <ListLink resource="mandates" filter={{ providerAccountId: useAccount().id }} />
      </Box>
    </Panel>
  );
}

export default function AccountShow() {
  return (
    <ShowPage badges={<AccountBadges />} actions={<Actions />} aside={<Summary />}>
      <Body />
    </ShowPage>
  );
}
