import { useRecordContext } from 'react-admin';
import type { CustomerRecordFragment as Customer } from '../../api/generated/graphql.ts';
import { AddressField, InstantField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { Slot } from '../../shell/Slot.tsx';

function Summary() {
  const language = useRecordContext<Customer>()?.language;
  return (
    <>
      <Panel title="resources.customers.details">
        <Details>
          <Detail source="address" label="resources.customers.fields.postalAddress">
            <AddressField source="address" />
          </Detail>
          <Detail source="vatNumber" />
          <Detail source="mailDomains" />
          <Detail source="language">{language && languageName(language)}</Detail>
          <Detail source="createdAt">
            <InstantField source="createdAt" />
          </Detail>
        </Details>
      </Panel>
      <Slot name="customerSummary" />
    </>
  );
}

export default function CustomerShow() {
  return (
    <ShowPage aside={<Summary />}>
      <Slot name="customerPanel" />
    </ShowPage>
  );
}
