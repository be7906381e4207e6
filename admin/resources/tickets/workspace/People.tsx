import RemoveIcon from '@mui/icons-material/Close';
import { Box, IconButton, Stack, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { RecordLink } from '../../../components/fields.tsx';
import { InlinePicker } from '../../../components/InlinePicker.tsx';
import { Panel } from '../../../components/ShowPage.tsx';
import { useAction } from '../../../components/use-action.ts';
import { UPDATE } from '../operations.ts';
import { useTicket } from '../use-ticket.ts';

const CHANGE_CONTACTS = graphql(`
  mutation ChangeTicketContacts($id: ID!, $attach: [ID!], $detach: [ID!]) {
    changeTicketContacts(id: $id, attach: $attach, detach: $detach) {
      id
    }
  }
`);

export function People({ canWrite }: { canWrite: boolean }) {
  const translate = useTranslate();
  const { id, customer, contacts } = useTicket();
  const change = useAction((ids: { attach?: string[]; detach?: string[] }) =>
    request(CHANGE_CONTACTS, { id, ...ids }),
  );
  const setCustomer = useAction((customerId: string | null) =>
    request(UPDATE, { id, input: { customerId } }),
  );

  return (
    <Panel>
      {customer ? (
        <Typography variant="h6" component="h3">
          <RecordLink resource="customers" record={customer} />
        </Typography>
      ) : (
        <InlinePicker
          label="fields.customer"
          placeholder="fields.customer"
          reference="customers"
          value={null}
          isReadOnly={!canWrite}
          onChange={setCustomer.mutate}
        />
      )}
      {contacts?.map((contact) => (
        <Stack key={contact.id} direction="row" sx={{ alignItems: 'center', mt: 0.75 }}>
          <Box sx={{ mr: 'auto', overflowWrap: 'anywhere' }}>
            <RecordLink resource="contacts" record={contact} />
            <Typography variant="caption" color="textSecondary" component="div">
              {[contact.name && contact.email, contact.phone].filter(Boolean).join(' · ')}
            </Typography>
          </Box>
          {canWrite && contacts.length > 1 && (
            <IconButton
              size="small"
              title={translate('ra.action.remove')}
              onClick={() => change.mutate({ detach: [contact.id] })}
            >
              <RemoveIcon fontSize="inherit" />
            </IconButton>
          )}
        </Stack>
      ))}
      {canWrite && (
        <Box sx={{ mb: -1 }}>
          <InlinePicker
            key={contacts?.length}
            label="tickets.addContact"
            placeholder="tickets.addContact"
            reference="contacts"
            filter={{ customerId: customer?.id }}
            value={null}
            onChange={(contactId) => contactId && change.mutate({ attach: [contactId] })}
          />
        </Box>
      )}
    </Panel>
  );
}
