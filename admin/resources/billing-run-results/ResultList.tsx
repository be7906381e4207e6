import { Typography } from '@mui/material';
import { NullableBooleanInput, useTranslate } from 'react-admin';
import type { BillingRunResultRecordFragment as Result } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { RecordLink } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { DocumentLink } from '../billing-runs/DocumentLink.tsx';
import { AmountField } from '../invoices/fields.tsx';

function accountOf({ billingAccount, customer, problems }: Result) {
  return (
    <>
      {billingAccount ? (
        <RecordLink resource="billingAccounts" record={billingAccount} />
      ) : (
        <RecordLink resource="customers" record={customer} />
      )}
      {problems.map((problem) => (
        <Typography key={problem} variant="body2" color="warning">
          {problem}
        </Typography>
      ))}
    </>
  );
}

export function ResultColumns() {
  const translate = useTranslate();
  const documentOf = ({ proforma, gross }: Result) =>
    gross && !proforma ? (
      translate('resources.billingRunResults.discarded')
    ) : (
      <DocumentLink proforma={proforma} />
    );

  return (
    <>
      <Column<Result> source="billingAccount" render={accountOf} />
      <Column<Result> source="proforma" render={documentOf} />
      <Column source="gross" align="right" field={AmountField} />
    </>
  );
}

export default function ResultList() {
  return (
    <ListPage
      filters={[
        <PickInput source="billingAccountId" reference="billingAccounts" />,
        <NullableBooleanInput source="hasProblems" />,
      ]}
    >
      <ResultColumns />
    </ListPage>
  );
}
