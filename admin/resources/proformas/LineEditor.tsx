import { Typography } from '@mui/material';
import { ResourceContextProvider, useRecordContext, useTranslate } from 'react-admin';
import type { ProformaRecordFragment as Proforma } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { LineTable } from '../invoices/LineTable.tsx';
import { TotalsSummary } from '../invoices/TotalsSummary.tsx';
import { LineActions } from './LineActions.tsx';
import { NewLineForm } from './NewLineForm.tsx';

/** Every figure comes from the server, which alone knows how to round. */
export function LineEditor() {
  const translate = useTranslate();
  const proforma = useRecordContext<Proforma>();
  const isEditable = useCan('billing:write') && !proforma?.invoice;
  // Until the whole record arrives, react-admin offers the row of the list that led here.
  if (!proforma?.lines) return null;
  const { id, lines, totals, currency } = proforma;

  return (
    <ResourceContextProvider value="proformaLines">
      <Panel isFlush title="resources.proformaLines.name">
        {lines.length > 0 ? (
          <>
            <LineTable
              lines={lines}
              currency={currency}
              actions={isEditable ? (line) => <LineActions line={line} /> : undefined}
            />
            <TotalsSummary totals={totals} currency={currency} />
          </>
        ) : (
          <Typography variant="body2" color="textSecondary" sx={{ px: 2, pb: 2 }}>
            {translate('resources.proformaLines.empty')}
          </Typography>
        )}
      </Panel>
      {isEditable && <NewLineForm key={id} proformaId={id} />}
    </ResourceContextProvider>
  );
}
