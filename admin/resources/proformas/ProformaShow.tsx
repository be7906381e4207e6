import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, LinkField, MomentField } from '../../components/fields.tsx';
import { LineEditor } from './LineEditor.tsx';
import { ProformaActions } from './ProformaActions.tsx';
import { ProformaStatus } from './ProformaStatus.tsx';

export default function ProformaShow() {
  const summary = (
    <Panel title="resources.proformas.details">
      <Details>
        <Detail source="invoice">
          <LinkField source="invoice" resource="invoices" />
        </Detail>
        <Detail source="customer">
          <LinkField source="customer" resource="customers" />
        </Detail>
        <Detail source="billingAccount">
          <LinkField source="billingAccount" resource="billingAccounts" />
        </Detail>
        <Detail source="billingAccount.priceList" label="resources.proformas.fields.priceList">
          <LinkField source="billingAccount.priceList" resource="priceLists" />
        </Detail>
        <Detail source="billingAccount.vatPosition" label="resources.proformas.fields.vatPosition">
          <EnumField source="billingAccount.vatPosition" type="VatPosition" />
        </Detail>
        <Detail source="reference" />
        <Detail source="note" />
        <Detail source="updatedAt">
          <MomentField source="updatedAt" />
        </Detail>
      </Details>
    </Panel>
  );

  return (
    <ShowPage badges={<ProformaStatus />} actions={<ProformaActions />} aside={summary}>
      <LineEditor />
    </ShowPage>
  );
}
