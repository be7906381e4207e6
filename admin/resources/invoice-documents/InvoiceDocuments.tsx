import DownloadIcon from '@mui/icons-material/FileDownloadOutlined';
import PdfIcon from '@mui/icons-material/PictureAsPdfOutlined';
import { Alert, Button, Stack } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { download } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { Sendings } from './Sendings.tsx';
import { SendInvoiceButton } from './SendInvoiceButton.tsx';

const DOCUMENTS = graphql(`
  query InvoiceDocuments($id: ID!) {
    invoice(id: $id) {
      id
      pdfUrl
      ublUrl
      ciiUrl
      eInvoiceProblems
      defaultRecipients
      sendings {
        ...InvoiceSendingRow
      }
    }
  }
`);

/** The files of the invoice in context, a way to mail them, and what became of each mail. */
export function InvoiceDocuments() {
  const translate = useTranslate();
  const id = useRecordContext<{ id: string }>()?.id;
  const invoice = useLiveQuery(
    DOCUMENTS,
    { id: id ?? '' },
    { refreshOn: ['InvoiceSending', 'OutgoingMail', 'PaymentPlan', 'Contact'], enabled: Boolean(id) },
  ).data?.invoice;
  if (!invoice) return null;

  const { pdfUrl, ublUrl, ciiUrl, eInvoiceProblems } = invoice;
  const files = Object.entries({ pdf: pdfUrl, ubl: ublUrl, cii: ciiUrl });
  return (
    <Panel title="invoiceDocuments.title">
      <Stack sx={{ gap: 1 }}>
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
          <Button size="small" variant="outlined" startIcon={<PdfIcon />} href={pdfUrl} target="_blank">
            {translate('invoiceDocuments.view')}
          </Button>
          <SendInvoiceButton
            invoiceId={invoice.id}
            recipients={invoice.defaultRecipients}
            hasUbl={Boolean(ublUrl)}
          />
        </Stack>
        <Stack
          direction="row"
          role="group"
          aria-label={translate('invoiceDocuments.download')}
          sx={{ gap: 0.5, flexWrap: 'wrap' }}
        >
          {files.map(
            ([name, url]) =>
              url && (
                <ActionButton
                  key={name}
                  label={`invoiceDocuments.${name}`}
                  startIcon={<DownloadIcon />}
                  act={() => download(url)}
                />
              ),
          )}
        </Stack>
        {eInvoiceProblems.length > 0 && (
          <Alert severity="info" role="note" icon={false}>
            {[translate('invoiceDocuments.plain'), ...eInvoiceProblems].join(' ')}
          </Alert>
        )}
        <Sendings sendings={invoice.sendings} />
      </Stack>
    </Panel>
  );
}
