import { useTranslate } from 'react-admin';
import type { PaymentAttemptRecordFragment as Attempt } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { EnumField, LinkField, type Tone } from '../../components/fields.tsx';
import { AmountField, Aside, DayField } from '../invoices/fields.tsx';
import { ProviderField } from '../provider-accounts/fields.tsx';

const TONES: Record<string, Tone> = {
  QUEUED: 'info',
  SENDING: 'info',
  PENDING: 'info',
  UNKNOWN: 'warning',
  RETRYING: 'warning',
  PAID: 'success',
  FAILED: 'error',
  RETURNED: 'error',
};

export function AttemptStatus() {
  return <EnumField source="status" type="PaymentAttemptStatus" tones={TONES} />;
}

function Outcome({ status, kind, reason, canRetry, notifiedAt, isTest, mandate }: Attempt) {
  const translate = useTranslate();
  const needsNotice =
    kind === 'DEBIT' && !isTest && mandate?.kind !== 'CARD' && ['QUEUED', 'PENDING'].includes(status);
  return (
    <>
      <AttemptStatus />
      {reason && <Aside>{reason}</Aside>}
      {kind === 'DEBIT' && status !== 'CANCELLED' && canRetry && (
        <Aside>{translate('resources.paymentAttempts.willRetry')}</Aside>
      )}
      {needsNotice && !notifiedAt && <Aside>{translate('resources.paymentAttempts.notNotified')}</Aside>}
    </>
  );
}

export function AttemptColumns({ omit = [] }: { omit?: ('invoice' | 'provider')[] }) {
  return (
    <>
      <Column source="collectOn" field={DayField} />
      {!omit.includes('invoice') && (
        <Column source="invoice">
          <LinkField source="invoice" resource="invoices" />
          <Aside>
            <LinkField source="billingAccount" resource="billingAccounts" />
          </Aside>
        </Column>
      )}
      <Column source="kind">
        <EnumField source="kind" type="PaymentAttemptKind" />
        {!omit.includes('provider') && (
          <Aside>
            <ProviderField />
          </Aside>
        )}
      </Column>
      <Column<Attempt> source="status" render={(attempt) => <Outcome {...attempt} />} />
      <Column source="amount" align="right" field={AmountField} />
    </>
  );
}
