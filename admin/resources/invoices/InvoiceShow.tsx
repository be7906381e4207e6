import { Box, Typography } from '@mui/material';
import { Link, useRecordContext, useTranslate } from 'react-admin';
import type { InvoiceRecordFragment as Invoice } from '../../api/generated/graphql.ts';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { Slot } from '../../shell/Slot.tsx';
import { RelatedAllocations } from '../allocations/RelatedAllocations.tsx';
import { AllocateButton, UseCreditButton } from '../allocations/buttons.tsx';
import { InvoiceDocuments } from '../invoice-documents/InvoiceDocuments.tsx';
import { RecordPaymentButton } from '../payments/RecordPaymentButton.tsx';
import { CreditButton } from './CreditButton.tsx';
import { InvoiceHistory } from './InvoiceHistory.tsx';
import { InvoiceSheet } from './InvoiceSheet.tsx';
import { Amount, InvoiceStatus } from './fields.tsx';
import { negated, signedFor } from './figures.ts';

function Actions() {
  const invoice = useRecordContext<Invoice>();
  if (!invoice) return null;
  return (
    <>
      <CreditButton invoice={invoice} />
      {Number(invoice.openAmount) > 0 && (
        <RecordPaymentButton invoice={invoice} variant="contained" shortcut="p" />
      )}
    </>
  );
}

function Allocations() {
  const invoice = useRecordContext<Invoice>();
  if (!invoice) return null;
  const { id, kind, totals, openAmount, billingAccount } = invoice;
  const isDebt = Number(signedFor(kind, totals.gross)) >= 0;
  const button = isDebt ? (
    <UseCreditButton billingAccountId={billingAccount.id} invoiceId={id} />
  ) : (
    <AllocateButton billingAccountId={billingAccount.id} source={{ creditId: id }} />
  );
  return (
    <RelatedAllocations
      title={isDebt ? 'resources.invoices.paidBy' : 'resources.invoices.usedFor'}
      filter={{ invoiceId: id }}
      isDebt={isDebt}
      actions={Number(openAmount) !== 0 && button}
    />
  );
}

function Summary() {
  const translate = useTranslate();
  const invoice = useRecordContext<Invoice>();
  if (!invoice) return null;
  const { status, openAmount, currency, dueOn, nextDueOn, proforma } = invoice;

  return (
    <>
      <Panel>
        <Box role="status" sx={{ mb: 2 }}>
          <Box sx={{ color: 'text.secondary' }}>
            {translate(`resources.invoices.standing.${status}`, { date: formatDate(nextDueOn ?? dueOn) })}
          </Box>
          <Typography variant="h5" component="p" color={status === 'OVERDUE' ? 'error' : undefined}>
            <Amount
              value={status === 'UNUSED_CREDIT' ? negated(openAmount) : openAmount}
              currency={currency}
            />
          </Typography>
        </Box>
        <Details>
          <Detail source="customer">
            <LinkField source="customer" resource="customers" />
          </Detail>
          <Detail source="billingAccount">
            <LinkField source="billingAccount" resource="billingAccounts" />
          </Detail>
          <Detail source="proforma">
            <Link to={`/proformas/${proforma?.id}/show`}>{translate('resources.invoices.proforma')}</Link>
          </Detail>
        </Details>
        <Typography variant="body2" color="textSecondary" sx={{ mt: 2 }}>
          {translate('resources.invoices.isFinal')}
        </Typography>
      </Panel>
      <Slot name="invoiceAside" />
      <InvoiceDocuments />
      <InvoiceHistory invoice={invoice} />
    </>
  );
}

export default function InvoiceShow() {
  return (
    <ShowPage badges={<InvoiceStatus />} actions={<Actions />} aside={<Summary />}>
      <InvoiceSheet />
      <Allocations />
      <Slot name="invoicePanel" />
    </ShowPage>
  );
}
