import { Stack } from '@mui/material';
import { Link, RecordContextProvider, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';
import { InlinePicker } from '../../components/InlinePicker.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { useAction } from '../../components/use-action.ts';
import { useTicket } from '../tickets/use-ticket.ts';
import { BalanceField, ContractBadges } from './fields.tsx';

const CONTRACT = graphql(`
  query TicketContract($id: ID!) {
    ticket(id: $id) {
      contract {
        ...SupportContractRecord
      }
    }
  }
`);
const CHOOSE = graphql(`
  mutation ChooseTicketContract($id: ID!, $contractId: ID) {
    updateTicket(id: $id, input: { contractId: $contractId }) {
      id
    }
  }
`);

export default function TicketContract() {
  const translate = useTranslate();
  const { id, customer, mergedInto } = useTicket();
  const canChoose = useCan('support:write') && !mergedInto;
  const ticket = useLiveQuery(CONTRACT, { id }, { refreshOn: ['Ticket', 'SupportContract'] }).data?.ticket;
  const choose = useAction((contractId: string | null) => request(CHOOSE, { id, contractId }));
  if (!customer || !ticket) return null;
  const { contract } = ticket;

  return (
    <Panel
      title="resources.supportContracts.one"
      actions={
        contract && (
          <Link to={`/supportContracts/${contract.id}/show`} sx={{ typography: 'body2' }}>
            {translate('resources.pointsEntries.name')}
          </Link>
        )
      }
    >
      <Stack sx={{ gap: 1 }}>
        <InlinePicker
          label="resources.supportContracts.one"
          placeholder="resources.supportContracts.none"
          reference="supportContracts"
          filter={{ usableByCustomerId: customer.id }}
          value={contract}
          onChange={choose.mutate}
          isReadOnly={!canChoose}
        />
        {contract && (
          <RecordContextProvider value={contract}>
            <BalanceField />
            {(contract.status !== 'ACTIVE' || contract.isLow) && <ContractBadges />}
          </RecordContextProvider>
        )}
      </Stack>
    </Panel>
  );
}
