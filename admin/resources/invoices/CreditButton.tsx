import { Alert } from '@mui/material';
import { RadioButtonGroupInput, TextInput, useRedirect, useTranslate } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { request } from '../../api/client.ts';
import { toDecimal } from '../../api/decimal.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreditInvoiceInput, InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { renamingFields } from '../../components/use-action.ts';
import { AmountRow } from './AmountRow.tsx';
import { TotalsSummary } from './TotalsSummary.tsx';

const CREDIT = graphql(`
  mutation CreditInvoice($input: CreditInvoiceInput!) {
    creditInvoice(input: $input) {
      id
    }
  }
`);
const PREVIEW = graphql(`
  query CreditPreview($id: ID!, $lines: [CreditLineInput!]) {
    invoice(id: $id) {
      creditPreview(lines: $lines) {
        net
        vat
        gross
        vatBreakdown {
          vatCategory
          vatRate
          net
          vat
        }
      }
    }
  }
`);

interface Form {
  scope?: 'all' | 'chosen';
  /** Amounts as they were typed, by sale. */
  amounts?: Record<string, string | null | undefined>;
  reason?: string | null;
}

const SCOPES = ['all', 'chosen'].map((id) => ({ id, name: `resources.invoices.credit.${id}` }));

/** Undefined stands for all that is left. */
function linesOf({ scope, amounts = {} }: Form) {
  if (scope === 'all') return undefined;
  return Object.entries(amounts).flatMap(([saleId, net]) =>
    net?.trim() ? [{ saleId, net: toDecimal(net) }] : [],
  );
}

const creditableSales = ({ sales }: Invoice) =>
  sales.filter(({ creditableNet }) => Number(creditableNet) !== 0);

/** The server's own totals, since a credit note cannot be taken back. */
function Preview({ invoice: { id, currency } }: { invoice: Invoice }) {
  const translate = useTranslate();
  const lines = linesOf(useWatch<Form>());
  const isEmpty = lines?.length === 0;
  const { data, error } = useLiveQuery(
    PREVIEW,
    { id, lines },
    { refreshOn: ['Invoice'], enabled: !isEmpty, keepsPrevious: true },
  );
  const totals = data?.invoice?.creditPreview;

  if (isEmpty || error) {
    return (
      <Alert severity={isEmpty ? 'info' : 'warning'} sx={{ my: 1.5 }}>
        {translate(isEmpty || !error ? 'resources.invoices.credit.chooseLines' : error.message)}
      </Alert>
    );
  }
  return totals && <TotalsSummary totals={totals} currency={currency} />;
}

function LineInputs({ invoice }: { invoice: Invoice }) {
  const translate = useTranslate();
  if (useWatch<Form, 'scope'>({ name: 'scope' }) === 'all') return null;
  return creditableSales(invoice).map(({ id, description, creditableNet }) => (
    <AmountRow
      key={id}
      source={`amounts.${id}`}
      label={translate('resources.invoices.credit.amount')}
      name={description}
      most={creditableNet}
      currency={invoice.currency}
    />
  ));
}

export function CreditButton({ invoice }: { invoice: Invoice }) {
  const translate = useTranslate();
  const redirect = useRedirect();
  if (invoice.kind !== 'INVOICE' || creditableSales(invoice).length === 0) return null;

  async function issue(values: Form, idempotencyKey: string) {
    const lines = linesOf(values);
    if (lines?.length === 0) throw new Error(translate('resources.invoices.credit.chooseLines'));
    const input: CreditInvoiceInput = { invoiceId: invoice.id, lines, reason: values.reason, idempotencyKey };
    const inputs = (lines ?? []).map(
      ({ saleId }, index) => [`lines.${index}.net`, `amounts.${saleId}`] as const,
    );
    const { creditInvoice } = await request(CREDIT, { input }).catch(
      renamingFields(Object.fromEntries(inputs)),
    );
    redirect('show', 'invoices', creditInvoice.id);
  }

  return (
    <FormButton<Form>
      label="resources.invoices.credit.open"
      title="resources.invoices.credit.title"
      submitLabel="resources.invoices.credit.issue"
      success="resources.invoices.credit.wasIssued"
      permission="billing:write"
      shortcut="c"
      defaultValues={{ scope: 'all' }}
      submit={issue}
    >
      <RadioButtonGroupInput
        source="scope"
        label="resources.invoices.credit.scope"
        choices={SCOPES}
        helperText={false}
      />
      <LineInputs invoice={invoice} />
      <Preview invoice={invoice} />
      <TextInput
        source="reason"
        label="resources.invoices.credit.reason"
        helperText="resources.invoices.credit.reasonHint"
        multiline
        autoFocus
      />
    </FormButton>
  );
}
