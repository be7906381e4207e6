import { Box, Card, Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { AddressField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { Detail, Details } from '../../components/ShowPage.tsx';
import { FIGURES, formatAmount } from './figures.ts';
import { LineTable } from './LineTable.tsx';
import { TotalsSummary } from './TotalsSummary.tsx';

const inGroupsOfFour = (iban: string) => iban.replace(/.{4}(?=.)/g, '$&\u00a0');

function Party({ invoice, side }: { invoice: Invoice; side: 'seller' | 'buyer' }) {
  const translate = useTranslate();
  const { name, vatNumber } = invoice[side];
  return (
    <Box sx={{ flex: '1 1 200px', overflowWrap: 'anywhere' }}>
      <Typography variant="overline" color="textSecondary" component="h3">
        {translate(side === 'seller' ? 'resources.invoices.from' : 'resources.invoices.to')}
      </Typography>
      <Typography sx={{ fontWeight: 600 }}>{name}</Typography>
      <AddressField source={`${side}.address`} />
      {vatNumber && (
        <Box sx={{ color: 'text.secondary', mt: 0.5 }}>
          {translate('resources.invoices.vatNumber', { number: vatNumber })}
        </Box>
      )}
    </Box>
  );
}

/** The invoice in context, laid out as the document that it is. */
export function InvoiceSheet() {
  const translate = useTranslate();
  const invoice = useRecordContext<Invoice>();
  // Until the whole record arrives, react-admin offers the row of the list that led here.
  if (!invoice?.sales) return null;
  const { number, currency, totals, seller, note } = invoice;

  return (
    <Card sx={{ p: { md: 3 }, borderTop: 4, borderTopColor: 'primary.main', typography: 'body2' }}>
      <Stack direction="row" sx={{ p: 2, gap: 2, flexWrap: 'wrap', alignItems: 'start' }}>
        <Box sx={{ flex: '1 1 200px' }}>
          <Typography variant="overline" color="textSecondary" component="p">
            {translate('resources.invoices.name', { smart_count: 1 })} {number}
          </Typography>
          <Typography variant="h4" component="p" sx={{ fontWeight: 650, ...FIGURES }}>
            {formatAmount(totals.gross, currency)}
          </Typography>
        </Box>
        <Box sx={{ flex: '1 1 200px', pt: 0.75 }}>
          <Details>
            <Detail source="issuedOn">{formatDate(invoice.issuedOn)}</Detail>
            <Detail source="dueOn">{formatDate(invoice.dueOn)}</Detail>
            <Detail source="reference" />
          </Details>
        </Box>
      </Stack>
      <Stack direction="row" sx={{ px: 2, pt: 1, pb: 4, gap: 2, flexWrap: 'wrap' }}>
        <Party invoice={invoice} side="seller" />
        <Party invoice={invoice} side="buyer" />
      </Stack>
      <LineTable lines={invoice.sales} currency={currency} />
      <TotalsSummary totals={totals} currency={currency} />
      {note && <Box sx={{ p: 2, whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>{note}</Box>}
      {seller.iban && Number(totals.gross) > 0 && (
        <Box sx={{ m: 2, p: 2, borderRadius: 1, bgcolor: 'background.default' }}>
          {translate('resources.invoices.payInto', {
            date: formatDate(invoice.dueOn),
            iban: inGroupsOfFour(seller.iban),
            number,
          })}
        </Box>
      )}
    </Card>
  );
}
