import { Stack } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { BilledPeriodRecordFragment as Period } from '../../api/generated/graphql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { DocumentLink } from '../billing-runs/DocumentLink.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { formatDays } from '../recurring-charges/days.ts';

const CREDIT = graphql(`
  mutation CreditUnusedDays($id: ID!) {
    creditUnusedDays(billedPeriodId: $id) {
      id
    }
  }
`);

function UnusedDays() {
  const translate = useTranslate();
  const period = useRecordContext<Period>();
  if (!period?.unusedDays) return null;

  const { id, unusedDays, refundable, line } = period;
  return (
    <Stack direction="row" sx={{ alignItems: 'baseline', columnGap: 1, flexWrap: 'wrap' }}>
      {translate('resources.billedPeriods.unused', { smart_count: unusedDays })}
      {refundable && ` · ${formatAmount(refundable, line.proforma.currency)}`}
      {refundable && (
        <ActionButton
          label="resources.billedPeriods.credit"
          confirm="resources.billedPeriods.creditWarning"
          success="resources.billedPeriods.credited"
          permission="billing:write"
          act={() => request(CREDIT, { id })}
        />
      )}
    </Stack>
  );
}

export function PeriodColumns() {
  return (
    <>
      <Column<Period> source="startsOn" render={({ startsOn, endsOn }) => formatDays(startsOn, endsOn)} />
      <Column<Period> source="document" render={({ line }) => <DocumentLink proforma={line.proforma} />} />
      <Column source="unusedDays" field={UnusedDays} />
      <Column<Period>
        source="net"
        align="right"
        render={({ line }) => formatAmount(line.net, line.proforma.currency)}
      />
    </>
  );
}

export default function PeriodList() {
  return (
    <ListPage filters={[<PickInput source="recurringChargeId" reference="recurringCharges" />]}>
      <PeriodColumns />
    </ListPage>
  );
}
