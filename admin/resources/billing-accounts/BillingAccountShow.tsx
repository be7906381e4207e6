import { useRecordContext } from 'react-admin';
import type { BillingAccountRecordFragment as Account } from '../../api/generated/graphql.ts';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, InstantField, LinkField } from '../../components/fields.tsx';
import { ChangeColumns } from '../bank-details-changes/ChangeColumns.tsx';
import { BookLinks } from '../invoices/BookLinks.tsx';
import { RelatedInvoices } from '../invoices/RelatedInvoices.tsx';
import { RelatedMandates } from '../mandates/RelatedMandates.tsx';
import { RelatedPayments } from '../payments/RelatedPayments.tsx';
import { RelatedProformas } from '../proformas/RelatedProformas.tsx';
import { PlanPanel } from './payment-plan/PlanPanel.tsx';

function Documents() {
  const account = useRecordContext<Account>();
  const filter = { billingAccountId: account?.id };
  const paymentPlanId = account?.paymentPlan?.id;
  return (
    <>
      <PlanPanel />
      <RelatedMandates filter={filter} />
      <RelatedProformas filter={filter} />
      <RelatedInvoices filter={filter} />
      <RelatedPayments filter={filter} />
      {paymentPlanId && (
        <RelatedList resource="bankDetailsChanges" filter={{ paymentPlanId }} perPage={5}>
          <ChangeColumns />
        </RelatedList>
      )}
    </>
  );
}

function Links() {
  return <BookLinks filter={{ billingAccountId: useRecordContext()?.id }} />;
}

export default function BillingAccountShow() {
  const summary = (
    <Panel>
      <Details>
        <Detail source="customer">
          <LinkField source="customer" resource="customers" />
        </Detail>
        <Detail source="currency" />
        <Detail source="priceList">
          <LinkField source="priceList" resource="priceLists" />
        </Detail>
        <Detail source="vatPosition">
          <EnumField source="vatPosition" type="VatPosition" />
        </Detail>
        <Detail source="exemptionReason" />
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
      </Details>
    </Panel>
  );
  return (
    <ShowPage actions={<Links />} aside={summary}>
      <Documents />
    </ShowPage>
  );
}
