import { useRecordContext } from 'react-admin';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { RelatedInvoices } from '../invoices/RelatedInvoices.tsx';
import { RelatedProformas } from '../proformas/RelatedProformas.tsx';

function Documents() {
  const filter = { billingAccountId: useRecordContext()?.id };
  return (
    <>
      <RelatedProformas filter={filter} />
      <RelatedInvoices filter={filter} />
    </>
  );
}

export default function BillingAccountShow() {
  const summary = (
    <Panel>
      <Details>
        <Detail source="customer">
          <LinkField source="customer" resource="customers" />
        </Detail>
        <Detail source="currency" />
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
      </Details>
    </Panel>
  );
  return (
    <ShowPage aside={summary}>
      <Documents />
    </ShowPage>
  );
}
