import { Stack, Tab, Tabs } from '@mui/material';
import { useRecordContext, useStore, useTranslate } from 'react-admin';
import type { CustomerRecordFragment as Customer } from '../../api/generated/graphql.ts';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { AddressField, InstantField } from '../../components/fields.tsx';
import { languageName } from '../../components/format.ts';
import { Slot } from '../../shell/Slot.tsx';
import { CustomerHistory } from './CustomerHistory.tsx';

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

const TABS = {
  overview: <Slot name="customerPanel" />,
  support: <Slot name="customerSupport" />,
  billing: <Slot name="customerBilling" />,
  recurring: <Slot name="customerRecurring" />,
  history: <CustomerHistory />,
};

type TabName = keyof typeof TABS;

export default function CustomerShow() {
  const translate = useTranslate();
  // Kept from one customer to the next, since people tend to come for the same thing.
  const [tab, setTab] = useStore<TabName>('customers.tab', 'overview');

  return (
    <ShowPage aside={<Summary />}>
      <Tabs
        value={tab}
        variant="scrollable"
        aria-label={translate('resources.customers.tabs.label')}
        onChange={(_, chosen: TabName) => setTab(chosen)}
        sx={{ minHeight: 44, mt: -1, borderBottom: 1, borderColor: 'divider' }}
      >
        {Object.keys(TABS).map((name) => (
          <Tab key={name} value={name} label={translate(`resources.customers.tabs.${name}`)} />
        ))}
      </Tabs>
      <Stack
        key={tab}
        role="tabpanel"
        aria-label={translate(`resources.customers.tabs.${tab}`)}
        sx={{ gap: 2 }}
      >
        {TABS[tab]}
      </Stack>
    </ShowPage>
  );
}
