import { Box, Card, Stack, Typography } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { Detail, Details } from '../../components/ShowPage.tsx';
import { AddressField, LinkField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { HowToPay } from './HowToPay.tsx';
import { LineTable } from './LineTable.tsx';
import { TotalsSummary } from './TotalsSummary.tsx';
import { Aside } from './fields.tsx';
import { FIGURES, formatAmount } from './figures.ts';

const TEXT = { px: 2, py: 1, whiteSpace: 'pre-line', overflowWrap: 'anywhere' };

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

  function credited({ net, creditableNet }: Invoice['sales'][number]) {
    if (invoice?.kind !== 'INVOICE' || net === creditableNet) return null;
    const key = Number(creditableNet) === 0 ? 'credited' : 'partlyCredited';
    return (
      <Aside>
        {translate(`resources.invoices.lines.${key}`, { left: formatAmount(creditableNet, currency) })}
      </Aside>
    );
  }

  return (
    <Card sx={{ p: { md: 3 }, borderTop: 4, borderTopColor: 'primary.main', typography: 'body2' }}>
      <Stack direction="row" sx={{ p: 2, gap: 2, flexWrap: 'wrap', alignItems: 'start' }}>
        <Box sx={{ flex: '1 1 200px' }}>
          <Typography variant="overline" color="textSecondary" component="p">
            {translate(`enums.InvoiceKind.${invoice.kind}`)} {number}
          </Typography>
          <Typography variant="h4" component="p" sx={{ fontWeight: 650, ...FIGURES }}>
            {formatAmount(totals.gross, currency)}
          </Typography>
        </Box>
        <Box sx={{ flex: '1 1 200px', pt: 0.75 }}>
          <Details>
            <Detail source="issuedOn">{formatDate(invoice.issuedOn)}</Detail>
            {invoice.kind === 'INVOICE' && <Detail source="dueOn">{formatDate(invoice.dueOn)}</Detail>}
            <Detail source="creditedInvoice">
              <LinkField source="creditedInvoice" resource="invoices" />
            </Detail>
            <Detail source="reference" />
          </Details>
        </Box>
      </Stack>
      <Stack direction="row" sx={{ px: 2, pt: 1, pb: 4, gap: 2, flexWrap: 'wrap' }}>
        <Party invoice={invoice} side="seller" />
        <Party invoice={invoice} side="buyer" />
      </Stack>
      <LineTable
        lines={invoice.sales}
        currency={currency}
        remark={(sale, on) => on === 'net' && credited(sale)}
      />
      <TotalsSummary totals={totals} currency={currency} />
      {invoice.vatNotes.map(({ vatCategory, text }) => (
        <Box key={vatCategory + text} sx={TEXT}>
          {text}
        </Box>
      ))}
      {note && <Box sx={TEXT}>{note}</Box>}
      <HowToPay invoice={invoice} />
      {seller.footer && (
        <Box sx={{ ...TEXT, typography: 'caption', color: 'text.secondary' }}>{seller.footer}</Box>
      )}
    </Card>
  );
}
