import { AGENTS, idOf, TEAMS } from './data-set.ts';

const ROW = `id number subject updatedAt status { name } assignee { name presence { status } } customer { name balance }`;

export const INBOX = `query Inbox($filter: TicketFilter, $offset: Int) {
  tickets(filter: $filter, sort: { field: UPDATED_AT, direction: DESC }, first: 25, offset: $offset) { nodes { ${ROW} } }
}`;

/** By turns at random: one of the first pages of all open tickets, a team's, or an agent's. */
export function inboxVariables(roll) {
  const [narrowed, pages] = [
    [{}, 4],
    [{ teamId: idOf('team', roll(TEAMS)) }, 4],
    [{ assigneeId: idOf('user', roll(AGENTS)) }, 1],
  ][roll(3) - 1];
  return { filter: { isOpen: true, ...narrowed }, offset: 25 * (roll(pages) - 1) };
}

export const TICKET_PAGE = `query TicketPage($id: ID!) {
  ticket(id: $id) { ${ROW} body { html } priority { name } team { name } contacts { name email } attachments { filename } }
  messages(filter: { ticketId: $id }, sort: { field: CREATED_AT, direction: DESC }, first: 50) {
    nodes { id createdAt kind content { html } author { name } contact { name email } attachments { filename } }
  }
}`;

export const SEARCH = `query Search($q: String!) {
  tickets(filter: { q: $q }, sort: { field: UPDATED_AT, direction: DESC }, first: 25) { nodes { ${ROW} } }
}`;

export const COUNTS = `query Counts {
  ticketCounts { total open closed mine inMyTeams unassigned overdue openedToday openedThisWeek }
}`;

export const OPEN_TICKET = 'mutation Open($input: CreateTicketInput!) { createTicket(input: $input) { id } }';
export const REPLY = 'mutation Reply($input: CreateMessageInput!) { createMessage(input: $input) { id } }';
export const RENAME = `mutation Rename($id: ID!, $subject: String!) { updateTicket(id: $id, input: { subject: $subject }) { ${ROW} } }`;
export const WATCH = `subscription Watch($id: ID) { ticketUpdated(ticketId: $id) { kind ticket { ${ROW} } } }`;
