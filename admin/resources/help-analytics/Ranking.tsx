import { Table, TableBody, TableCell, TableHead, TableRow, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useTranslate } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { locale } from '../../components/locale.ts';

interface Props<Row> {
  name: string;
  rows: Row[];
  /** By the key of their heading. The first names the row. */
  columns: Record<string, (row: Row) => ReactNode>;
}

export function Ranking<Row>({ name, rows, columns }: Props<Row>) {
  const translate = useTranslate();
  const title = `helpAnalytics.tables.${name}`;
  if (rows.length === 0) {
    return (
      <Panel title={title}>
        <Typography variant="body2" color="textSecondary">
          {translate('reports.charts.empty')}
        </Typography>
      </Panel>
    );
  }

  const entries = Object.entries(columns);
  const shown = (value: ReactNode) => (typeof value === 'number' ? value.toLocaleString(locale) : value);
  return (
    <Panel title={title} isFlush>
      <Table size="small" tabIndex={0} sx={{ fontVariantNumeric: 'tabular-nums' }}>
        <TableHead>
          <TableRow>
            {entries.map(([heading], index) => (
              <TableCell
                key={heading}
                align={index === 0 ? 'left' : 'right'}
                width={index === 0 ? undefined : 140}
              >
                {translate(`helpAnalytics.columns.${heading}`)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((row, place) => (
            <TableRow key={place}>
              {entries.map(([heading, valueOf], index) =>
                index === 0 ? (
                  <TableCell
                    key={heading}
                    component="th"
                    scope="row"
                    sx={{ overflowWrap: 'anywhere', minWidth: 140 }}
                  >
                    {valueOf(row)}
                  </TableCell>
                ) : (
                  <TableCell key={heading} align="right" sx={{ whiteSpace: 'nowrap' }}>
                    {shown(valueOf(row))}
                  </TableCell>
                ),
              )}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Panel>
  );
}
