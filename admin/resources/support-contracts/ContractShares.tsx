import { Stack, Typography } from '@mui/material';
import { required, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Panel } from '../../components/ShowPage.tsx';

const SHARES = graphql(`
  query ContractShares($contractId: ID!) {
    supportContractShares(filter: { contractId: $contractId }, first: 100) {
      nodes {
        id
        customer {
          id
          name
        }
      }
    }
  }
`);
const SHARE = graphql(`
  mutation ShareContract($input: CreateSupportContractShareInput!) {
    createSupportContractShare(input: $input) {
      id
    }
  }
`);
const UNSHARE = graphql(`
  mutation UnshareContract($id: ID!) {
    deleteSupportContractShare(id: $id)
  }
`);

export function ContractShares() {
  const translate = useTranslate();
  const contractId = String(useRecordContext()?.id);
  const shares = useLiveQuery(SHARES, { contractId }, { refreshOn: ['SupportContractShare', 'Customer'] })
    .data?.supportContractShares?.nodes;

  const add = (
    <FormButton<{ customerId: string }>
      label="resources.supportContracts.shares.add"
      permission="support:manage"
      submit={({ customerId }) => request(SHARE, { input: { contractId, customerId } })}
    >
      <PickInput source="customerId" reference="customers" validate={required()} />
    </FormButton>
  );

  return (
    <Panel title="resources.supportContracts.shares.name" actions={add}>
      {shares?.length === 0 && (
        <Typography variant="body2" color="textSecondary">
          {translate('resources.supportContracts.shares.nobody')}
        </Typography>
      )}
      {shares?.map(({ id, customer }) => (
        <Stack
          key={id}
          direction="row"
          sx={{ justifyContent: 'space-between', alignItems: 'center', gap: 1 }}
        >
          <RecordLink resource="customers" record={customer} />
          <ActionButton
            label="resources.supportContracts.shares.remove"
            confirm="resources.supportContracts.shares.removeWarning"
            permission="support:manage"
            act={() => request(UNSHARE, { id })}
          />
        </Stack>
      ))}
    </Panel>
  );
}
