import { Button, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import type { ReportFiguresFragment as Figures } from '../../api/generated/graphql.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { formatDecimal } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';
import { formatDuration, formatRating } from './insights.ts';

const FIRST_ROWS = 8;
const COLUMNS = Object.entries<(figures: Figures) => string>({
  opened: (figures) => figures.opened.toLocaleString(locale),
  closed: (figures) => figures.closed.toLocaleString(locale),
  firstResponse: (figures) => formatDuration(figures.medianFirstResponseMinutes),
  resolution: (figures) => formatDuration(figures.medianResolutionMinutes),
  satisfaction: (figures) => formatRating(figures.averageRating),
  timeWorked: (figures) => formatDuration(figures.minutesWorked),
  points: (figures) => formatDecimal(figures.points, 2),
});

interface Props {
  title: string;
  head: string;
  rows: { id?: string | null; name?: string | null; figures: Figures }[];
}

export function FiguresTable({ title, head, rows }: Props) {
  const translate = useTranslate();
  const [showsAll, setShowsAll] = useState(false);
  if (rows.length === 0) return null;

  const shown = showsAll ? rows : rows.slice(0, FIRST_ROWS);
  const more = shown.length < rows.length && (
    <Button size="small" onClick={() => setShowsAll(true)}>
      {translate('reports.showAll', { count: rows.length })}
    </Button>
  );
  return (
    <Panel title={title} actions={more} isFlush>
      <Table
        size="small"
        tabIndex={0}
        sx={{ tableLayout: 'fixed', minWidth: 900, fontVariantNumeric: 'tabular-nums' }}
      >
        <TableHead>
          <TableRow>
            <TableCell width="22%">{translate(head)}</TableCell>
            {COLUMNS.map(([name]) => (
              <TableCell key={name} align="right">
                {translate(`reports.${name}`)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {shown.map(({ id, name, figures }) => (
            <TableRow key={id ?? ''}>
              <TableCell component="th" scope="row" sx={{ overflowWrap: 'anywhere' }}>
                {name ?? translate('common.none')}
              </TableCell>
              {COLUMNS.map(([column, format]) => (
                <TableCell key={column} align="right">
                  {format(figures)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Panel>
  );
}
