import { SelectInput, required, useGetList, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type {
  InvoiceRecordFragment as Invoice,
  MandateRecordFragment as Mandate,
} from '../../api/generated/graphql.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { AttemptColumns } from './AttemptColumns.tsx';

const COLLECT = graphql(`
  mutation CollectInvoice($input: CollectInvoiceInput!) {
    collectInvoice(input: $input) {
      id
    }
  }
`);

const TEXTS = 'resources.paymentAttempts';

function CollectButton({ invoiceId, mandates }: { invoiceId: string; mandates: Mandate[] }) {
  const translate = useTranslate();
  const nameOf = ({ reference, providerAccount, isTest }: Mandate) =>
    [providerAccount?.name, reference, isTest && translate('resources.providerAccounts.test')]
      .filter(Boolean)
      .join(' · ');
  return (
    <FormButton<{ mandateId: string }>
      label={`${TEXTS}.collect`}
      submitLabel={`${TEXTS}.collect`}
      permission="billing:write"
      defaultValues={{ mandateId: (mandates.find(({ isTest }) => !isTest) ?? mandates[0])?.id }}
      submit={({ mandateId }, idempotencyKey) =>
        request(COLLECT, { input: { invoiceId, mandateId, idempotencyKey } })
      }
    >
      <SelectInput
        source="mandateId"
        choices={mandates}
        optionText={nameOf}
        translateChoice={false}
        validate={required()}
        helperText={`${TEXTS}.collectHint`}
      />
    </FormButton>
  );
}

/** Shown on an invoice that has an attempt, or could have one. */
export default function InvoiceAttempts() {
  const { id: invoiceId, openAmount, billingAccount } = useRecordContext<Invoice>() as Invoice;
  const { total } = useGetList('paymentAttempts', {
    filter: { invoiceId },
    pagination: { page: 1, perPage: 1 },
  });
  const { data = [] } = useGetList<Mandate>('mandates', {
    filter: { billingAccountId: billingAccount.id, status: 'ACTIVE' },
  });
  const mandates =
    Number(openAmount) > 0
      ? data.filter(({ providerAccount, isScheduled }) => providerAccount && !isScheduled)
      : [];
  if (!total && mandates.length === 0) return null;

  return (
    <RelatedList
      resource="paymentAttempts"
      filter={{ invoiceId }}
      actions={mandates.length > 0 && <CollectButton invoiceId={invoiceId} mandates={mandates} />}
    >
      <AttemptColumns omit={['invoice']} />
    </RelatedList>
  );
}
