import { NullableBooleanInput } from 'react-admin';
import { EnumField, LinkField, MomentField } from '../../components/fields.tsx';
import { EnumInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';

export default function IncomingMailList() {
  return (
    <ListPage
      filters={[<NullableBooleanInput source="hasTicket" />, <EnumInput source="kind" type="MailKind" />]}
    >
      <Column source="subject" />
      <Column source="senderAddress" />
      <Column source="kind">
        <EnumField source="kind" type="MailKind" />
      </Column>
      <Column source="ticket">
        <LinkField source="ticket" resource="tickets" />
      </Column>
      <Column source="createdAt" field={MomentField} />
    </ListPage>
  );
}
