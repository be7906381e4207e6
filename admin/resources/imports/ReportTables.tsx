import { NativeSelect, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { formatDate, formatInstant } from '../../components/format.ts';
import type { Choices, PreviewValue, Report } from './send-file.ts';

const TEXTS = 'pages.imports';
const SHOWN_ERRORS = 100;

function useFieldName(resource: string): (field: string) => string {
  const translate = useTranslate();
  return (field) => {
    const own = translate(`resources.${resource}.fields.${field}`, { _: field });
    return translate(`${TEXTS}.fieldNames.${field.replaceAll('.', '_')}`, { _: own });
  };
}

function Grid({ title, heads, rows }: { title: string; heads: string[]; rows: ReactNode[][] }) {
  return (
    <Panel title={`${TEXTS}.${title}`} isFlush>
      <Table size="small">
        <TableHead>
          <TableRow>
            {heads.map((head, place) => (
              <TableCell key={place}>{head}</TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((cells, index) => (
            <TableRow key={index}>
              {cells.map((cell, place) => (
                <TableCell key={place} sx={{ overflowWrap: 'anywhere' }}>
                  {cell}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Panel>
  );
}

export function RowErrors({ report: { errors, errorCount } }: { report: Report }) {
  const translate = useTranslate();
  if (errorCount === 0) return null;

  const rows = errors.slice(0, SHOWN_ERRORS).map(({ row, column, message }) => [row, column, message]);
  const more =
    errorCount > SHOWN_ERRORS
      ? [['', '', translate(`${TEXTS}.moreErrors`, { count: errorCount - SHOWN_ERRORS })]]
      : [];
  return (
    <Grid
      title="errors"
      heads={['row', 'column', 'problem'].map((head) => translate(`${TEXTS}.${head}`))}
      rows={[...rows, ...more]}
    />
  );
}

interface MappingProps {
  resource: string;
  report: Report;
  disabled: boolean;
  onChange: (mapping: Choices['mapping']) => void;
}

export function ColumnMapping({ resource, report: { columns, fields }, disabled, onChange }: MappingProps) {
  const translate = useTranslate();
  const nameOf = useFieldName(resource);

  /** The column that had this field gives it up. */
  const choose = (chosen: string, wanted: string) =>
    onChange(
      Object.fromEntries(
        columns.map(({ heading, field }) => [
          heading,
          heading === chosen ? wanted || null : field === wanted ? null : field,
        ]),
      ),
    );

  const rows = columns.map(({ heading, field, sample }) => [
    heading,
    sample,
    <NativeSelect
      value={field ?? ''}
      disabled={disabled}
      inputProps={{ 'aria-label': heading }}
      onChange={({ target }) => choose(heading, target.value)}
      sx={{ minWidth: 200, typography: 'body2' }}
    >
      <option value="">{translate(`${TEXTS}.leaveOut`)}</option>
      {fields.map((each) => (
        <option key={each} value={each}>
          {nameOf(each)}
        </option>
      ))}
    </NativeSelect>,
  ]);
  return (
    <Grid
      title="columns"
      heads={['column', 'example', 'fills'].map((head) => translate(`${TEXTS}.${head}`))}
      rows={rows}
    />
  );
}

function shown(value: PreviewValue): string {
  const text = [value ?? []].flat().join(', ');
  if (!/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(text)) return text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return text.endsWith('T00:00:00.000Z') ? formatDate(text) : formatInstant(text);
}

export function RowPreview({ resource, report: { preview, columns } }: { resource: string; report: Report }) {
  const nameOf = useFieldName(resource);
  const fields = columns.flatMap(({ field }) => (field && field !== 'id' ? field : []));
  if (preview.length === 0) return null;
  return (
    <Grid
      title="preview"
      heads={fields.map(nameOf)}
      rows={preview.map((row) => fields.map((field) => shown(row[field])))}
    />
  );
}
