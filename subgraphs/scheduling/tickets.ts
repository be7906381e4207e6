import type { Context, Transaction } from '../../platform/context.ts';
import { callSubgraph, graphql } from '../../platform/internal/client.ts';

const LOCKED_TICKET = graphql(`
  query LockedTicket($id: ID!) {
    lockedTicket(id: $id) {
      id
      number
      subject
    }
  }
`);

const LAST_CUSTOMER_MESSAGE = graphql(`
  query LastCustomerMessage($ticketId: ID!) {
    messages(
      filter: { ticketId: $ticketId, isFromCustomer: true }
      sort: { field: CREATED_AT, direction: DESC }
      first: 1
    ) {
      nodes {
        createdAt
      }
    }
  }
`);

export interface Ticket {
  id: string;
  number: string;
  subject: string;
}

/**
 * The ticket, or the one that it was merged into, or null if it was deleted. Nobody writes on it until this
 * transaction ends. Lock a reminder or a scheduled message before its ticket, never after.
 */
export async function lockCurrentTicket(tx: Transaction, id: string | null): Promise<Ticket | null> {
  return id ? ((await callSubgraph(tx, 'support', LOCKED_TICKET, { id })).lockedTicket ?? null) : null;
}

export async function hasCustomerWritten(context: Context, ticketId: string, after: Date): Promise<boolean> {
  const { messages } = await callSubgraph(context, 'support', LAST_CUSTOMER_MESSAGE, { ticketId });
  return messages?.nodes.some(({ createdAt }) => new Date(createdAt) > after) ?? false;
}

export const titleOf = ({ number, subject }: Ticket): string => `${number} ${subject}`;

const HAND_OUT = graphql(`
  mutation QueueHandOutFor($userId: ID!) {
    queueHandOutFor(userId: $userId)
  }
`);

export async function offerWaitingTickets(tx: Transaction, userId: string): Promise<void> {
  await callSubgraph(tx, 'support', HAND_OUT, { userId });
}
