export default {
  resources: {
    ticketStatuses: {
      name: 'Status |||| Statuses',
      empty: 'Add the stages that a ticket goes through.',
      fields: { trigger: 'Set by itself when' },
    },
  },
  enums: {
    TicketStatusTrigger: {
      TICKET_OPENED: 'A ticket is opened',
      AGENT_REPLIED: 'An agent replies',
      CUSTOMER_REPLIED: 'The customer replies',
    },
  },
};
