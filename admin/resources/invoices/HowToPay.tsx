import { Box } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { formatDate } from '../../components/format.ts';
import { inGroupsOfFour } from './figures.ts';

/** The payment terms that an invoice was issued with. */
export function HowToPay({ invoice }: { invoice: Invoice }) {
  const translate = useTranslate();
  const { kind, totals, seller, dueOn, paymentReference, paymentTerms } = invoice;
  if (kind !== 'INVOICE' || Number(totals.gross) <= 0) return null;

  const { method, mandateReference, debtorIban } = paymentTerms;
  const wording = method === 'BANK_TRANSFER' && !seller.iban ? 'withoutIban' : method;
  return (
    <Box sx={{ m: 2, p: 2, borderRadius: 1, bgcolor: 'background.default' }}>
      {translate(`resources.invoices.howToPay.${wording}`, {
        date: formatDate(dueOn),
        iban: inGroupsOfFour(seller.iban ?? ''),
        reference: inGroupsOfFour(paymentReference),
        debtorIban: inGroupsOfFour(debtorIban ?? ''),
        mandateReference,
      })}
    </Box>
  );
}
