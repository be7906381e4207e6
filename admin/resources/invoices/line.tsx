import { Box } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { RecordLink } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { Aside } from './fields.tsx';
import { formatAmount, formatPercent } from './figures.ts';

/** What an invoice's line and a proforma's have in common. */
export type Line = Omit<Invoice['sales'][number], '__typename' | 'creditableNet'>;

export function discountOf(
  { discountPercent, discountAmount }: Pick<Line, 'discountPercent' | 'discountAmount'>,
  currency: string,
): string {
  const percent = Number(discountPercent) > 0 && formatPercent(discountPercent);
  const amount = Number(discountAmount) > 0 && formatAmount(discountAmount, currency);
  return [percent, amount].filter(Boolean).join(' + ');
}

export function VatOfLine({
  line: { vatCategory, vatRate },
}: {
  line: Pick<Line, 'vatCategory' | 'vatRate'>;
}) {
  const translate = useTranslate();
  return vatCategory === 'STANDARD' ? formatPercent(vatRate) : translate(`enums.VatCategory.${vatCategory}`);
}

type Described = Pick<
  Line,
  'description' | 'label' | 'meter' | 'periodStart' | 'periodEnd' | 'ticket' | 'contract'
>;

/** What a line bills, for when, and the ticket or contract that it came from. */
export function LineDescription({ line }: { line: Described }) {
  const { description, label, meter, periodStart, periodEnd, ticket, contract } = line;
  const period = [...new Set([periodStart, periodEnd])]
    .flatMap((day) => (day ? formatDate(day) : []))
    .join(' – ');
  const details = [label, meter, period].filter(Boolean).join(' · ');
  return (
    <Box sx={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
      {description}
      {details && <Aside>{details}</Aside>}
      {ticket && (
        <Aside>
          <RecordLink resource="tickets" record={ticket} />
        </Aside>
      )}
      {contract && (
        <Aside>
          <RecordLink resource="supportContracts" record={contract} />
        </Aside>
      )}
    </Box>
  );
}
