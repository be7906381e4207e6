import { Alert } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { PaymentAttemptRecordFragment as Attempt } from '../../api/generated/graphql.ts';
import { CopyField } from '../../components/CopyField.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { Slot } from '../../shell/Slot.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';
import { ProviderField } from '../provider-accounts/fields.tsx';
import { AttemptButtons } from './AttemptButtons.tsx';
import { AttemptStatus } from './AttemptColumns.tsx';

const TEXTS = 'resources.paymentAttempts';

function Body() {
  const translate = useTranslate();
  const { status, reason, url, endToEndId } = useRecordContext<Attempt>() as Attempt;
  return (
    <>
      {status === 'UNKNOWN' && (
        <Alert severity="warning">{translate(`${TEXTS}.unknownHint`, { endToEndId })}</Alert>
      )}
      <Panel>
        <Details>
          {reason && <Detail source="reason" />}
          <Detail source="amount">
            <AmountField source="amount" />
          </Detail>
          <Detail source="invoice">
            <LinkField source="invoice" resource="invoices" />
          </Detail>
          <Detail source="billingAccount">
            <LinkField source="billingAccount" resource="billingAccounts" />
          </Detail>
          <Detail source="kind">
            <EnumField source="kind" type="PaymentAttemptKind" />
          </Detail>
          <Detail source="provider">
            <ProviderField />
          </Detail>
          <Detail source="mandate">
            <LinkField source="mandate" resource="mandates" />
          </Detail>
          <Detail source="collectOn">
            <DayField source="collectOn" />
          </Detail>
          <Detail source="notifiedAt">
            <InstantField source="notifiedAt" />
          </Detail>
          <Detail source="payment">
            <LinkField source="payment" resource="payments" />
          </Detail>
          <Detail source="collectionRun">
            <LinkField source="collectionRun" resource="collectionRuns" />
          </Detail>
          <Detail source="endToEndId" />
          <Detail source="externalId" />
        </Details>
        {url && <CopyField label={`${TEXTS}.fields.url`} value={url} />}
      </Panel>
      <Slot name="paymentAttemptPanel" />
    </>
  );
}

export default function AttemptShow() {
  return (
    <ShowPage badges={<AttemptStatus />} actions={<AttemptButtons />}>
      <Body />
    </ShowPage>
  );
}
