import type { Context } from '../../../platform/context.ts';
import { notFound } from '../../../platform/errors.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';

const TICKET = graphql(`
  query TicketForArticleDraft($id: ID!) {
    ticket(id: $id) {
      subject
      body {
        text
      }
      messages(filter: { isInternal: false }, sort: { field: CREATED_AT, direction: DESC }, first: 30) {
        nodes {
          isFromCustomer
          content {
            text
          }
        }
      }
    }
  }
`);

/** Small enough for the context of a local model. */
const MAX_CHARACTERS_EACH = 4000;
const MAX_MESSAGE_CHARACTERS = 12_000;

export interface TicketSource {
  subject: string;
  request: string;
  messages: { from: 'customer' | 'staff'; text: string }[];
}

const shortened = (text: string) =>
  [...text.slice(0, 2 * MAX_CHARACTERS_EACH)].slice(0, MAX_CHARACTERS_EACH).join('');

/** What the customer could read of a ticket. Of a long one the last messages stay, as they hold the solution. */
export async function ticketSourceOf(context: Context, id: string): Promise<TicketSource> {
  const { ticket } = await callSubgraph(context, 'support', TICKET, { id });
  if (!ticket) throw notFound('No such ticket.', 'ticketId');

  const messages: TicketSource['messages'] = [];
  let room = MAX_MESSAGE_CHARACTERS;
  for (const { isFromCustomer, content } of ticket.messages.nodes) {
    const text = shortened(content.text);
    room -= text.length;
    if (room < 0) break;
    messages.unshift({ from: isFromCustomer ? 'customer' : 'staff', text });
  }
  return { subject: ticket.subject, request: shortened(ticket.body.text), messages };
}
