export default {
  resources: {
    ticketTemplates: {
      name: 'Ticket template |||| Ticket templates',
      empty: 'Prepare the tickets that you open again and again.',
      insert: 'Fill in from a template',
      fields: {
        subject: 'Subject',
        body: 'Request',
        tags: 'Tags',
        team: 'Team',
        teamId: 'Team',
        priorityId: 'Priority',
        categoryId: 'Category',
      },
    },
  },
};
