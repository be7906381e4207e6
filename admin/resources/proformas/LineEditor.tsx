import { Typography } from '@mui/material';
import { ResourceContextProvider, useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { ProformaRecordFragment as Proforma } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { LineTable } from '../invoices/LineTable.tsx';
import { TotalsSummary } from '../invoices/TotalsSummary.tsx';
import { Aside } from '../invoices/fields.tsx';
import { LineActions } from './LineActions.tsx';
import type { DraftLine } from './LineInputs.tsx';
import { NewLineForm } from './NewLineForm.tsx';
import { Scanner } from './Scanner.tsx';

const REPRICE = graphql(`
  mutation RepriceProforma($id: ID!) {
    repriceProforma(id: $id) {
      id
    }
  }
`);

/** Says whether a catalogue line's figure still follows the catalogue. */
function Origin({ line: { item, hasOwnPrice, hasOwnVat }, on }: { line: DraftLine; on: string }) {
  const translate = useTranslate();
  const word = { price: hasOwnPrice ? 'ownPrice' : 'cataloguePrice', vat: hasOwnVat && 'ownVat' }[on];
  return item && word && <Aside>{translate(`resources.proformaLines.${word}`)}</Aside>;
}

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
      <Panel
        isFlush
        title="resources.proformaLines.name"
        actions={
          isEditable &&
          lines.length > 0 && (
            <ActionButton
              label="resources.proformaLines.reprice"
              success="resources.proformaLines.wasRepriced"
              act={() => request(REPRICE, { id })}
            />
          )
        }
      >
        {isEditable && <Scanner key={id} proformaId={id} />}
        {lines.length > 0 ? (
          <>
            <LineTable
              lines={lines}
              currency={currency}
              remark={(line, on) => !proforma.invoice && <Origin line={line} on={on} />}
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
