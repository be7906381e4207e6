import { MomentField } from '../../components/fields.tsx';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { TotalField } from '../invoices/TotalField.tsx';

/** Drafts only: one that was issued is listed as its invoice. */
export function RelatedProformas({ filter }: { filter: object }) {
  return (
    <RelatedList
      resource="proformas"
      title="resources.proformas.drafts"
      filter={{ ...filter, isIssued: false }}
    >
      <Column source="billingAccount.name" label="resources.proformas.fields.billingAccount" />
      <Column source="reference" />
      <Column source="updatedAt" field={MomentField} />
      <Column source="gross" align="right" field={TotalField} />
    </RelatedList>
  );
}
