import { DeleteButton, required, useRecordContext } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { IncomingMailRecordFragment as Mail } from '../../api/generated/graphql.ts';
import { useCan } from '../../api/session.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { PickInput } from '../../components/inputs.tsx';

const TO_TICKET = graphql(`
  mutation MailToTicket($id: ID!, $customerId: ID) {
    convertMailToTicket(id: $id, customerId: $customerId) {
      id
    }
  }
`);
export const TO_REPLY = graphql(`
  mutation MailToReply($id: ID!, $ticketId: ID) {
    convertMailToReply(id: $id, ticketId: $ticketId) {
      ticket {
        id
      }
    }
  }
`);

export function QueueActions() {
  const navigate = useNavigate();
  const mail = useRecordContext<Mail>();
  if (!useCan('support:write') || !mail || mail.status === 'FILED') return null;
  const open = (ticket: { id: string }) => navigate(`/tickets/${ticket.id}/show`);

  return (
    <>
      <DeleteButton mutationMode="pessimistic" />
      <FormButton<{ ticketId: string }>
        label="resources.incomingMails.toReply"
        submitLabel="ra.action.confirm"
        variant={mail.ticket ? 'contained' : 'text'}
        defaultValues={{ ticketId: mail.ticket?.id }}
        submit={async ({ ticketId }) =>
          open((await request(TO_REPLY, { id: mail.id, ticketId })).convertMailToReply.ticket)
        }
      >
        <PickInput source="ticketId" reference="tickets" validate={required()} />
      </FormButton>
      <FormButton<{ customerId: string | null }>
        label="resources.incomingMails.toTicket"
        submitLabel="ra.action.confirm"
        variant={mail.ticket ? 'text' : 'contained'}
        defaultValues={{ customerId: mail.suggestedCustomer?.id }}
        submit={async ({ customerId }) =>
          open((await request(TO_TICKET, { id: mail.id, customerId })).convertMailToTicket)
        }
      >
        <PickInput
          source="customerId"
          reference="customers"
          helperText="resources.incomingMails.toTicketHint"
        />
      </FormButton>
    </>
  );
}
