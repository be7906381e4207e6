import { Alert } from '@mui/material';
import { BooleanInput, useTranslate } from 'react-admin';
import type { OutgoingMailRowFragment as Mail } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { DeliveryStatus } from './DeliveryStatus.tsx';

export default function OutgoingMailList() {
  const translate = useTranslate();
  const { sendsMail } = useSession();
  return (
    <>
      {!sendsMail && (
        <Alert severity="info" sx={{ mt: 1 }}>
          {translate('resources.outgoingMails.noTransport')}
        </Alert>
      )}
      <ListPage
        filters={[
          <EnumInput source="status" type="OutgoingMailStatus" />,
          <BooleanInput source="isUndelivered" defaultValue={true} />,
        ]}
      >
        <Column source="subject" />
        <Column<Mail> source="recipients" render={({ recipients }) => recipients.join(', ')} />
        <Column source="deliveryState">
          <DeliveryStatus />
        </Column>
        <Column source="createdAt" field={MomentField} />
      </ListPage>
    </>
  );
}
