import { Box, Stack, type SxProps } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { FIGURES, formatAmount, formatPercent } from './figures.ts';

const GROSS = { borderTop: 1, borderColor: 'divider', pt: 1, typography: 'h6' };

function Sum({ label, amount, sx }: { label: string; amount: string; sx?: SxProps }) {
  return (
    <Stack direction="row" sx={sx}>
      <Box component="dt" sx={{ mr: 'auto', pr: 3 }}>
        {label}
      </Box>
      <Box component="dd" sx={{ m: 0, ...FIGURES }}>
        {amount}
      </Box>
    </Stack>
  );
}

/** The foot of an invoice or a proforma. */
export function TotalsSummary({ totals, currency }: Pick<Invoice, 'totals' | 'currency'>) {
  const translate = useTranslate();
  const word = (key: string, values?: object) => translate(`resources.invoices.totals.${key}`, values);

  return (
    <Box component="section" aria-label={word('name')} sx={{ ml: 'auto', p: 2, width: 'min(100%, 380px)' }}>
      <Stack component="dl" aria-live="polite" sx={{ m: 0, gap: 1, typography: 'body2' }}>
        <Sum label={word('net')} amount={formatAmount(totals.net, currency)} />
        {totals.vatBreakdown.map(({ vatCategory, vatRate, net, vat }) => (
          <Sum
            key={vatCategory + vatRate}
            label={word(vatCategory === 'STANDARD' ? 'vat' : 'noVat', {
              category: translate(`enums.VatCategory.${vatCategory}`),
              rate: formatPercent(vatRate),
              net: formatAmount(net, currency),
            })}
            amount={formatAmount(vat, currency)}
            sx={{ color: 'text.secondary' }}
          />
        ))}
        <Sum label={word('gross')} amount={formatAmount(totals.gross, currency)} sx={GROSS} />
      </Stack>
    </Box>
  );
}
