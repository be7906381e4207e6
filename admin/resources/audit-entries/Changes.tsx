import { Table, TableBody, TableCell, TableHead, TableRow, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { AuditEntryRecordFragment as Entry } from '../../api/generated/graphql.ts';
import type { Values } from '../../api/inputs.ts';
import { formatInstant } from '../../components/format.ts';
import { LoggedValue, isBlank } from './LoggedValue.tsx';
import { useAuditWords } from './use-audit-words.ts';

/** The values before and after one change. */
export function Changes() {
  const translate = useTranslate();
  const words = useAuditWords();
  const entry = useRecordContext<Entry>();
  if (!entry) return null;

  const states = [entry.before, entry.after] as Values[];
  const fields = [...new Set(states.flatMap(Object.keys))].filter((field) =>
    states.some((state) => !isBlank(state[field])),
  );

  return (
    <>
      <Table size="small" sx={{ tableLayout: 'fixed', overflowWrap: 'anywhere' }}>
        <TableHead>
          <TableRow>
            {['field', 'before', 'after'].map((column) => (
              <TableCell key={column}>{translate(`resources.auditEntries.fields.${column}`)}</TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {fields.map((field) => (
            <TableRow key={field}>
              <TableCell>{words.field(entry.entityType, field)}</TableCell>
              {states.map((state, index) => (
                <TableCell key={index}>
                  <LoggedValue type={entry.entityType} field={field} value={state[field]} />
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <Typography variant="caption" color="textSecondary" component="p" sx={{ px: 2, py: 1 }}>
        {entry.apiKey && `${translate('resources.auditEntries.throughKey', { name: entry.apiKey.name })} · `}
        <span title={translate('resources.auditEntries.request', { id: entry.requestId })}>
          {formatInstant(entry.createdAt)}
        </span>
      </Typography>
    </>
  );
}
