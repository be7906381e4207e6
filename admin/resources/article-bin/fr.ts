export default {
  pages: {
    'article-bin': {
      name: 'Corbeille',
      heading: 'Articles supprimés',
      empty: 'La corbeille est vide.',
      deleted: 'Supprimé',
      restore: 'Restaurer',
      restored: 'Restauré, avec son ancien statut',
      purge: 'Supprimer définitivement',
      confirmPurge: 'L’article, son historique et ses avis sont supprimés. Cette action est irréversible.',
      purged: 'Supprimé définitivement',
    },
  },
};
