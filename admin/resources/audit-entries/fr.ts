export default {
  resources: {
    auditEntries: {
      name: 'Entrée d’audit |||| Journal d’audit',
      empty: 'Chaque modification apparaîtra ici.',
      system: 'Ledgerdesk',
      throughKey: 'Par la clé d’API « %{name} »',
      request: 'Requête %{id}',
      unnamed: 'Une fiche qui n’a pas de nom ici',
      fields: {
        createdAt: 'Quand',
        actor: 'Qui',
        actorId: 'Qui',
        action: 'Action',
        entityType: 'Type',
        entityLabel: 'Fiche',
        since: 'Depuis',
        until: 'Jusqu’au',
        field: 'Champ',
        before: 'Avant',
        after: 'Après',
      },
    },
  },
};
