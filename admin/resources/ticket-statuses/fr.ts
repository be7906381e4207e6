export default {
  resources: {
    ticketStatuses: {
      name: 'Statut |||| Statuts',
      empty: 'Ajoutez les étapes par lesquelles passe un ticket.',
      fields: {
        trigger: 'Appliqué automatiquement quand',
      },
    },
  },
  enums: {
    TicketStatusTrigger: {
      TICKET_OPENED: 'Un ticket est ouvert',
      AGENT_REPLIED: 'Un agent répond',
      CUSTOMER_REPLIED: 'Le client répond',
    },
  },
};
