import { RadioButtonGroupInput, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { CreateAllocationInput } from '../../api/generated/graphql.ts';
import { toInput } from '../../api/inputs.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { formatDate } from '../../components/format.ts';
import { DecimalInput } from '../../components/inputs.tsx';
import { formatAmount, negated } from '../invoices/figures.ts';
import { useUnpaidInvoices } from './use-unpaid-invoices.ts';

const CREATE = graphql(`
  mutation CreateAllocation($input: CreateAllocationInput!) {
    createAllocation(input: $input) {
      id
    }
  }
`);
const UNUSED = graphql(`
  query UnusedCredit($billingAccountId: ID!) {
    payments(
      filter: { billingAccountId: $billingAccountId, isUnallocated: true }
      sort: { field: RECEIVED_ON }
      first: 100
    ) {
      nodes {
        id
        receivedOn
        unallocatedAmount
        currency
      }
    }
    invoices(
      filter: { billingAccountId: $billingAccountId, status: UNUSED_CREDIT }
      sort: { field: ISSUED_ON }
      first: 100
    ) {
      nodes {
        id
        number
        openAmount
        currency
      }
    }
  }
`);

type Sides = Partial<Pick<CreateAllocationInput, 'invoiceId' | 'paymentId' | 'creditId'>>;

interface Choice {
  id: string;
  name: string;
  sides: Sides;
}

/** Asks for the other side of an allocation, and how much. It is hidden while there is nothing to choose. */
function ChooseButton({ label, question, choices }: { label: string; question: string; choices: Choice[] }) {
  const translate = useTranslate();
  if (choices.length === 0) return null;

  function allocate({ choice, amount }: { choice: string; amount?: string | null }, idempotencyKey: string) {
    const sides = choices.find(({ id }) => id === choice)?.sides;
    if (!sides) return Promise.reject(new Error(translate('resources.allocations.isGone')));
    const values = { ...sides, amount: amount ?? undefined, idempotencyKey };
    return request(CREATE, { input: toInput<CreateAllocationInput>('CreateAllocationInput', values) });
  }

  return (
    <FormButton
      label={label}
      submitLabel={label}
      permission="billing:write"
      defaultValues={{ choice: choices[0]?.id }}
      submit={allocate}
    >
      <RadioButtonGroupInput
        source="choice"
        label={question}
        choices={choices}
        translateChoice={false}
        row={false}
      />
      <DecimalInput source="amount" autoFocus helperText="resources.allocations.amountHint" />
    </FormButton>
  );
}

/** Sets what is left of a payment or a credit note against an open invoice. */
export function AllocateButton({ billingAccountId, source }: { billingAccountId: string; source: Sides }) {
  const translate = useTranslate();
  const choices = (useUnpaidInvoices(billingAccountId)?.nodes ?? []).map(
    ({ id, number, dueOn, openAmount, currency }) => ({
      id,
      name: translate('resources.allocations.openInvoice', {
        number,
        open: formatAmount(openAmount, currency),
        date: formatDate(dueOn),
      }),
      sides: { ...source, invoiceId: id },
    }),
  );
  return (
    <ChooseButton
      label="resources.allocations.allocate"
      question="resources.allocations.fields.invoice"
      choices={choices}
    />
  );
}

/** Pays an open invoice from its account's unused payments and credit notes. */
export function UseCreditButton({
  billingAccountId,
  invoiceId,
}: {
  billingAccountId: string;
  invoiceId: string;
}) {
  const translate = useTranslate();
  const { data } = useLiveQuery(UNUSED, { billingAccountId }, { refreshOn: ['Invoice', 'Payment'] });
  const credits = (data?.invoices?.nodes ?? []).map(({ id, number, openAmount, currency }) => ({
    id,
    name: translate('resources.allocations.unusedCredit', {
      number,
      left: formatAmount(negated(openAmount), currency),
    }),
    sides: { invoiceId, creditId: id },
  }));
  const payments = (data?.payments?.nodes ?? []).map(({ id, receivedOn, unallocatedAmount, currency }) => ({
    id,
    name: translate('resources.allocations.unusedPayment', {
      date: formatDate(receivedOn),
      left: formatAmount(unallocatedAmount, currency),
    }),
    sides: { invoiceId, paymentId: id },
  }));
  return (
    <ChooseButton
      label="resources.allocations.useCredit"
      question="resources.allocations.fields.source"
      choices={[...credits, ...payments]}
    />
  );
}
