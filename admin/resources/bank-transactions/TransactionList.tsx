import { useState } from 'react';
import { NullableBooleanInput } from 'react-admin';
import type { BankTransactionRecordFragment as Transaction } from '../../api/generated/graphql.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, RecordLink } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { AmountField, Aside, DayField } from '../invoices/fields.tsx';
import { ImportButton, ImportReport, type ImportResult } from './ImportButton.tsx';
import { MatchButtons, Suggestions } from './Matching.tsx';

const TONES = { UNMATCHED: 'warning', MATCHED: 'success' } as const;

const filters = [
  <EnumInput source="status" type="BankTransactionStatus" alwaysOn />,
  <NullableBooleanInput source="isCredit" alwaysOn />,
];

function Status(transaction: Transaction) {
  const { payment, paymentAttempt } = transaction;
  return (
    <>
      <EnumField source="status" type="BankTransactionStatus" tones={TONES} />
      <Aside>
        {paymentAttempt ? (
          <RecordLink resource="invoices" record={paymentAttempt.invoice} />
        ) : (
          <RecordLink resource="payments" record={payment} />
        )}
      </Aside>
      <Suggestions {...transaction} />
    </>
  );
}

export default function TransactionList() {
  const [result, setResult] = useState<ImportResult>();
  const actions = (
    <>
      <ListLink resource="bankEntries" />
      <ImportButton onImported={setResult} />
    </>
  );
  return (
    <>
      {result && <ImportReport result={result} onClose={() => setResult(undefined)} />}
      <ListPage filters={filters} actions={actions}>
        <Column source="bookedOn" field={DayField} />
        <Column<Transaction>
          source="counterpartyName"
          render={({ counterpartyName, counterpartyIban }) => (
            <>
              {counterpartyName}
              <Aside>{counterpartyIban}</Aside>
            </>
          )}
        />
        <Column source="remittance" sx={{ overflowWrap: 'anywhere', width: '22%' }} />
        <Column source="amount" align="right" field={AmountField} />
        <Column<Transaction> source="status" render={(transaction) => <Status {...transaction} />} />
        <Column<Transaction>
          align="right"
          sx={{ whiteSpace: 'nowrap' }}
          render={(transaction) => <MatchButtons {...transaction} />}
        />
      </ListPage>
    </>
  );
}
