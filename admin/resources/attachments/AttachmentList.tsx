import type { AttachmentRowFragment as Attachment } from '../../api/generated/graphql.ts';
import { LinkField, MomentField, UserField } from '../../components/fields.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { Column, ListPage } from '../../components/ListPage.tsx';
import { AttachmentChips } from './AttachmentChips.tsx';

export default function AttachmentList() {
  return (
    <ListPage
      filters={[
        <PickInput source="ticketId" reference="tickets" label="resources.attachments.fields.ticket" />,
      ]}
    >
      <Column<Attachment>
        source="filename"
        render={(attachment) => (
          <span onClick={(event) => event.stopPropagation()}>
            <AttachmentChips attachments={[attachment]} />
          </span>
        )}
      />
      <Column source="description" />
      <Column source="ticket">
        <LinkField source="ticket" resource="tickets" />
      </Column>
      <Column source="uploadedBy" field={UserField} />
      <Column source="createdAt" field={MomentField} />
    </ListPage>
  );
}
