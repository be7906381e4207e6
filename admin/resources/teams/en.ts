export default {
  resources: {
    teams: {
      name: 'Team |||| Teams',
      empty: 'A team shares a queue, and hears of its new tickets.',
      fields: { members: 'Members', memberIds: 'Members', openTickets: { totalCount: 'Open tickets' } },
    },
  },
};
