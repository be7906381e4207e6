import { Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { InstantField, LinkField } from '../../components/fields.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { InvoiceSheet } from './InvoiceSheet.tsx';

export default function InvoiceShow() {
  const translate = useTranslate();
  const summary = (
    <Panel>
      <Details>
        <Detail source="customer">
          <LinkField source="customer" resource="customers" />
        </Detail>
        <Detail source="billingAccount">
          <LinkField source="billingAccount" resource="billingAccounts" />
        </Detail>
        <Detail source="createdAt">
          <InstantField source="createdAt" />
        </Detail>
      </Details>
      <Typography variant="body2" color="textSecondary" sx={{ mt: 2 }}>
        {translate('resources.invoices.isFinal')}
      </Typography>
    </Panel>
  );

  return (
    <ShowPage aside={summary}>
      <InvoiceSheet />
    </ShowPage>
  );
}
