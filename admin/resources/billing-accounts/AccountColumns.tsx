import type { BillingAccountRecordFragment as Account } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { EnumField, LinkField } from '../../components/fields.tsx';
import { Aside } from '../invoices/fields.tsx';
import { Terms } from './payment-plan/Terms.tsx';

/** How an account is priced and how it pays. */
export function AccountColumns() {
  return (
    <>
      <Column source="currency" />
      <Column source="priceList">
        <LinkField source="priceList" resource="priceLists" />
      </Column>
      <Column source="vatPosition">
        <EnumField source="vatPosition" type="VatPosition" />
      </Column>
      <Column<Account>
        source="paymentPlan"
        render={({ paymentPlan }) => (
          <>
            {paymentPlan?.paymentMethod.name}
            <Aside>
              <Terms plan={paymentPlan} />
            </Aside>
          </>
        )}
      />
    </>
  );
}
