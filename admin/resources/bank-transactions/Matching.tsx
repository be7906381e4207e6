import { Button } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  BankTransactionRecordFragment as Transaction,
  MatchBankTransactionInput,
} from '../../api/generated/graphql.ts';
import { ActionButton, FormButton } from '../../components/ActionButton.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { useAction } from '../../components/use-action.ts';
import { formatAmount } from '../invoices/figures.ts';

const MATCH = graphql(`
  mutation MatchBankTransaction($id: ID!, $input: MatchBankTransactionInput!) {
    matchBankTransaction(id: $id, input: $input) {
      id
    }
  }
`);
const IGNORE = graphql(`
  mutation IgnoreBankTransaction($id: ID!) {
    ignoreBankTransaction(id: $id) {
      id
    }
  }
`);
const REOPEN = graphql(`
  mutation ReopenBankTransaction($id: ID!) {
    reopenBankTransaction(id: $id) {
      id
    }
  }
`);

const MAX_SHOWN = 3;

export function Suggestions({ id, currency, suggestions }: Transaction) {
  const translate = useTranslate();
  const { mutate, isPending } = useAction(
    (invoiceId: string) => request(MATCH, { id, input: { invoiceId } }),
    'resources.bankTransactions.wasMatched',
  );
  return suggestions.slice(0, MAX_SHOWN).map(({ id: invoiceId, number, customer, openAmount }) => (
    <Button
      key={invoiceId}
      size="small"
      variant="outlined"
      disabled={isPending}
      sx={{ display: 'block', mt: 0.5 }}
      onClick={() => mutate(invoiceId)}
    >
      {translate('resources.bankTransactions.suggestion', {
        number,
        customer: customer?.name,
        open: formatAmount(openAmount, currency),
      })}
    </Button>
  ));
}

export function MatchButtons({ id, status, amount, payment, paymentAttempt }: Transaction) {
  if (status === 'IGNORED' || (payment && !paymentAttempt))
    return (
      <ActionButton
        label="resources.bankTransactions.reopen"
        confirm="resources.bankTransactions.reopenHint"
        act={() => request(REOPEN, { id })}
      />
    );
  if (status !== 'UNMATCHED') return null;

  return (
    <>
      {Number(amount) > 0 && (
        <FormButton<MatchBankTransactionInput>
          label="resources.bankTransactions.match"
          submitLabel="resources.bankTransactions.match"
          success="resources.bankTransactions.wasMatched"
          submit={(input) => request(MATCH, { id, input })}
        >
          <PickInput
            source="invoiceId"
            reference="invoices"
            filter={{ isUnpaid: true }}
            helperText="resources.bankTransactions.matchHint"
          />
          <PickInput source="billingAccountId" reference="billingAccounts" />
          <PickInput source="paymentId" reference="payments" filter={{ isReversed: false }} />
        </FormButton>
      )}
      <ActionButton label="resources.bankTransactions.ignore" act={() => request(IGNORE, { id })} />
    </>
  );
}
