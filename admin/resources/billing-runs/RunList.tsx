import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField, MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { DayField } from '../invoices/fields.tsx';
import { RunStatus, formatTotals, type Run } from './fields.tsx';

export default function RunList() {
  return (
    <ListPage filters={[<EnumInput source="status" type="BillingRunStatus" />]}>
      <Column source="upTo" field={DayField} />
      <Column source="mode">
        <EnumField source="mode" type="BillingRunMode" />
      </Column>
      <Column source="status" field={RunStatus} />
      <Column source="createdAt" field={MomentField} />
      <Column source="billedCount" align="right" />
      <Column source="problemCount" align="right" />
      <Column<Run> source="totals" align="right" render={({ totals }) => formatTotals(totals)} />
    </ListPage>
  );
}
