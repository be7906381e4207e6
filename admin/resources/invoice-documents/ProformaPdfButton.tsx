import PdfIcon from '@mui/icons-material/PictureAsPdfOutlined';
import { Button } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';

/** Opens the PDF of the proforma in context. */
export function ProformaPdfButton() {
  const translate = useTranslate();
  const id = useRecordContext()?.id;
  if (!id) return null;
  return (
    <Button
      size="small"
      startIcon={<PdfIcon />}
      href={`/api/billing/proformas/${id}/proforma.pdf`}
      target="_blank"
    >
      {translate('invoiceDocuments.proforma')}
    </Button>
  );
}
