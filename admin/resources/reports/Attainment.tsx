import { LinearProgress, Stack, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { ReportAttainmentFragment as Figures } from '../../api/generated/graphql.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { locale } from '../../components/locale.ts';
import { NO_VALUE } from './insights.ts';

function Share({ share, met, missed }: { share?: number | null; met: number; missed: number }) {
  const translate = useTranslate();
  if (typeof share !== 'number') return NO_VALUE;
  return (
    <Stack direction="row" sx={{ alignItems: 'center', gap: 1.5, whiteSpace: 'nowrap' }}>
      <LinearProgress
        aria-hidden
        variant="determinate"
        value={share * 100}
        sx={{ width: 120, height: 6, borderRadius: 3 }}
      />
      <strong>{share.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 1 })}</strong>
      {translate('reports.attainment.counts', { met, total: met + missed })}
    </Stack>
  );
}

interface Props {
  levels: { id?: string | null; name?: string | null; figures: Figures }[];
  totals: Figures;
}

export function Attainment({ levels, totals }: Props) {
  const translate = useTranslate();
  const named = levels.filter(({ id }) => id);
  if (named.length === 0) return null;
  const all = { id: 'all', name: translate('reports.attainment.all'), figures: totals };

  return (
    <Panel title="reports.attainment.title" isFlush>
      <Table
        size="small"
        tabIndex={0}
        sx={{ tableLayout: 'fixed', minWidth: 900, fontVariantNumeric: 'tabular-nums' }}
      >
        <TableHead>
          <TableRow>
            <TableCell width="22%">{translate('resources.serviceLevels.title')}</TableCell>
            <TableCell>{translate('reports.attainment.answered')}</TableCell>
            <TableCell>{translate('reports.attainment.resolved')}</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {(named.length > 1 ? [...named, all] : named).map(({ id, name, figures }) => (
            <TableRow key={id}>
              <TableCell component="th" scope="row" sx={{ overflowWrap: 'anywhere' }}>
                {name}
              </TableCell>
              <TableCell>
                <Share
                  share={figures.firstResponseAttainment}
                  met={figures.firstResponsesMet}
                  missed={figures.firstResponsesMissed}
                />
              </TableCell>
              <TableCell>
                <Share
                  share={figures.resolutionAttainment}
                  met={figures.resolutionsMet}
                  missed={figures.resolutionsMissed}
                />
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Panel>
  );
}
