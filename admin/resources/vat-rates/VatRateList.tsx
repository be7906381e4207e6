import type { VatRateRecordFragment as Rate } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { EnumField } from '../../components/fields.tsx';
import { formatPercent } from '../invoices/figures.ts';

export default function VatRateList() {
  return (
    <ListPage>
      <Column source="name" />
      <Column source="category">
        <EnumField source="category" type="VatCategory" />
      </Column>
      <Column source="exemptionReason" />
      <Column<Rate>
        source="rate"
        label="resources.vatRates.rate"
        align="right"
        render={({ rate }) => formatPercent(rate)}
      />
    </ListPage>
  );
}
