export default {
  resources: {
    ticketPriorities: {
      name: 'Priority |||| Priorities',
      empty: 'Add priorities, from the least pressing to the most.',
    },
  },
};
