import { graphql } from '../../api/generated/gql.ts';

export const ASSIGN = graphql(`
  mutation AssignTicket($id: ID!, $assigneeId: ID!) {
    assignTicket(id: $id, assigneeId: $assigneeId) {
      id
    }
  }
`);
export const CLOSE = graphql(`
  mutation CloseTicket($id: ID!) {
    closeTicket(id: $id) {
      id
    }
  }
`);
export const REOPEN = graphql(`
  mutation ReopenTicket($id: ID!) {
    reopenTicket(id: $id) {
      id
    }
  }
`);
export const UPDATE = graphql(`
  mutation UpdateTicket($id: ID!, $input: UpdateTicketInput!) {
    updateTicket(id: $id, input: $input) {
      id
    }
  }
`);
