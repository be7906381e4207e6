import { Box } from '@mui/material';
import { required, TextInput, useRecordContext } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { TopUpSupportContractInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { DecimalInput } from '../../components/inputs.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EntryColumns } from '../points-entries/EntryList.tsx';
import { ContractShares } from './ContractShares.tsx';
import { BalanceField, ContractBadges, DayField, PointsField, type Contract } from './fields.tsx';

const TOP_UP = graphql(`
  mutation TopUpSupportContract($input: TopUpSupportContractInput!) {
    topUpSupportContract(input: $input) {
      id
    }
  }
`);

function TopUpButton() {
  const contractId = useRecordContext()?.id;
  return (
    <FormButton
      label="resources.supportContracts.topUp"
      success="resources.supportContracts.toppedUp"
      permission="support:manage"
      variant="contained"
      submit={(values) =>
        request(TOP_UP, {
          input: toInput<TopUpSupportContractInput>('TopUpSupportContractInput', { ...values, contractId }),
        })
      }
    >
      <DecimalInput
        source="points"
        validate={required()}
        helperText="resources.supportContracts.topUpHint"
        autoFocus
      />
      <TextInput source="note" />
    </FormButton>
  );
}

function details(
  Field: typeof DayField | typeof InstantField | typeof PointsField,
  sources: (keyof Contract)[],
) {
  return sources.map((source) => (
    <Detail key={source} source={source}>
      <Field source={source} />
    </Detail>
  ));
}

function Aside() {
  const contract = useRecordContext<Contract>();
  return (
    <>
      <Panel title="resources.supportContracts.balance">
        <Box sx={{ mb: 2 }}>
          <BalanceField />
        </Box>
        <Details>
          {details(PointsField, ['usedPoints', 'initialPoints', 'pointsAddedSinceRenewal'])}
          {contract?.originalPoints !== contract?.initialPoints && details(PointsField, ['originalPoints'])}
          {details(InstantField, ['lastAlertedAt', 'lastRenewedAt'])}
        </Details>
      </Panel>
      <Panel title="resources.supportContracts.terms">
        <Details>
          <Detail source="customer">
            <LinkField source="customer" resource="customers" />
          </Detail>
          <Detail source="type.name" label="resources.supportContracts.fields.type" />
          {details(DayField, ['signedOn', 'startsOn', 'endsOn'])}
          {details(PointsField, ['alertPoints', 'renewalPoints'])}
          <Detail source="renewalMonths" />
          <Detail source="alertAddresses" />
        </Details>
      </Panel>
      <ContractShares />
    </>
  );
}

function Ledger() {
  return (
    <RelatedList
      resource="pointsEntries"
      filter={{ contractId: useRecordContext()?.id }}
      sort={{ field: 'position', order: 'DESC' }}
      perPage={15}
    >
      <EntryColumns />
    </RelatedList>
  );
}

export default function ContractShow() {
  return (
    <ShowPage badges={<ContractBadges />} actions={<TopUpButton />} aside={<Aside />}>
      <Ledger />
    </ShowPage>
  );
}
