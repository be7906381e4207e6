import { DateTimeInput, Link, useTranslate } from 'react-admin';
import type { AuditEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import { InstantField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { pathOfType } from '../../shell/features.ts';
import { Changes } from './Changes.tsx';
import { useAuditWords } from './use-audit-words.ts';

function Subject({ entityType, entityId, entityLabel, action }: Entry) {
  const path = action === 'deleted' ? undefined : pathOfType(entityType, entityId);
  return path ? <Link to={path}>{entityLabel}</Link> : entityLabel;
}

export default function AuditEntryList() {
  const translate = useTranslate();
  const words = useAuditWords();
  return (
    <ListPage
      filters={[
        <PickInput source="actorId" reference="users" />,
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
