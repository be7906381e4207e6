import { AutocompleteInput, DateTimeInput, Link, useTranslate } from 'react-admin';
import type { AuditEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { InstantField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { pathOfType, resources } from '../../shell/features.ts';
import { Changes } from './Changes.tsx';
import { useAuditWords } from './use-audit-words.ts';

function Subject({ entityType, entityId, entityLabel, action }: Entry) {
  const path = action === 'deleted' ? undefined : pathOfType(entityType, entityId);
  return path ? <Link to={path}>{entityLabel}</Link> : entityLabel;
}

function KindInput({ source }: { source: string }) {
  const words = useAuditWords();
  const choices = resources
    .map(({ type }) => ({ id: type, name: words.type(type) }))
    .sort((a, b) => a.name.localeCompare(b.name));
  return <AutocompleteInput source={source} choices={choices} translateChoice={false} />;
}

export default function AuditEntryList() {
  const translate = useTranslate();
  const words = useAuditWords();
  return (
    <ListPage
      filters={[
        <PickInput source="actorId" reference="users" />,
        <PickInput source="entityId" reference="customers" label="fields.customer" />,
        <KindInput source="entityType" />,
        <DateTimeInput source="since" />,
        <DateTimeInput source="until" />,
      ]}
      table={{ expand: <Changes />, rowClick: 'expand' }}
    >
      <Column source="createdAt" field={InstantField} />
      <Column<Entry>
        source="actor"
        render={({ actor }) => actor?.name ?? translate('resources.auditEntries.system')}
      />
      <Column<Entry> source="action" render={({ action }) => words.action(action)} />
      <Column<Entry> source="entityType" render={({ entityType }) => words.type(entityType)} />
      <Column<Entry> source="entityLabel" render={(entry) => <Subject {...entry} />} />
    </ListPage>
  );
}
