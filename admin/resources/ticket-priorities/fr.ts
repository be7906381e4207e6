export default {
  resources: {
    ticketPriorities: {
      name: 'Priorité |||| Priorités',
      empty: 'Ajoutez des priorités, de la moins urgente à la plus urgente.',
    },
  },
};
