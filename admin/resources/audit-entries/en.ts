export default {
  resources: {
    auditEntries: {
      name: 'Audit entry |||| Audit log',
      empty: 'Every change will be listed here.',
      system: 'Ledgerdesk',
      throughKey: 'Through the API key “%{name}”',
      request: 'Request %{id}',
      unnamed: 'A record that has no name here',
      fields: {
        createdAt: 'When',
        actor: 'Who',
        actorId: 'Who',
        action: 'Did what',
        entityType: 'Kind',
        entityLabel: 'Record',
        since: 'Since',
        until: 'Until',
        field: 'Field',
        before: 'Before',
        after: 'After',
      },
    },
  },
};
