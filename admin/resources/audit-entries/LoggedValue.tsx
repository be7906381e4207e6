import { useQuery } from '@tanstack/react-query';
import { useTranslate } from 'react-admin';
import { dataProvider } from '../../api/data-provider.ts';
import type { AuditEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import { formatDate, formatInstant } from '../../components/format.ts';
import { resources } from '../../shell/features.ts';
import { useAuditWords } from './use-audit-words.ts';

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const MIDNIGHT = 'T00:00:00.000Z';

export function isBlank(value: unknown): boolean {
  return typeof value === 'object' ? Object.values(value ?? {}).every(isBlank) : (value ?? '') === '';
}

/** The log knows the name of whatever it has seen, deleted or not. Other records are asked for by the field's name. */
async function nameOf(id: string, field: string): Promise<string | null> {
  const { data: entries } = await dataProvider.getList<Entry>('auditEntries', {
    filter: { entityId: id },
    sort: { field: 'createdAt', order: 'DESC' },
    pagination: { page: 1, perPage: 1 },
  });
  if (entries[0]) return entries[0].entityLabel;

  const noun = field.replace(/Ids?$/, '').toLowerCase();
  const candidates = resources.filter(({ type }) => type === 'User' || type.toLowerCase().endsWith(noun));
  for (const { name, label } of candidates) {
    const [record] = (await dataProvider.getMany(name, { ids: [id] })).data as unknown[];
    if (record) return label(record as never);
  }
  return null;
}

function RecordName({ id, field }: { id: string; field: string }) {
  const translate = useTranslate();
  const { data, isPending } = useQuery({ queryKey: ['recordName', id], queryFn: () => nameOf(id, field) });
  return isPending ? '…' : (data ?? translate('resources.auditEntries.unnamed'));
}

/** A stored value as a person would say it. */
export function LoggedValue({ type, field, value }: { type: string; field: string; value: unknown }) {
  const translate = useTranslate();
  const words = useAuditWords();

  if (isBlank(value)) return null;
  if (typeof value === 'boolean') return translate(value ? 'common.yes' : 'common.no');
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (ID.test(value)) return <RecordName id={value} field={field} />;
    if (!INSTANT.test(value)) return words.value(type, field, value);
    return value.endsWith(MIDNIGHT) && !field.endsWith('At') ? formatDate(value) : formatInstant(value);
  }

  const isList = Array.isArray(value);
  return Object.entries(value as Record<string, unknown>)
    .filter(([, part]) => !isBlank(part))
    .map(([key, part]) => (
      <div key={key}>
        {!isList && `${words.field(type, key)}: `}
        <LoggedValue type={type} field={isList ? field : key} value={part} />
      </div>
    ));
}
