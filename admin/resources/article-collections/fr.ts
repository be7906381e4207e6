export default {
  resources: {
    articleCollections: {
      name: 'Rubrique |||| Rubriques',
      intro:
        'Le centre d’aide présente les rubriques et les articles dans cet ordre, et masque les rubriques sans article public.',
      count: '%{smart_count} article |||| %{smart_count} articles',
      unfiled: 'Sans rubrique',
      noArticles: 'Aucun article n’est rangé directement ici.',
      up: 'Monter %{name}',
      down: 'Descendre %{name}',
      move: 'Déplacer %{name} vers une autre rubrique',
      add: 'Ajouter une rubrique dans %{name}',
      edit: 'Modifier %{name}',
      moveTitle: 'Déplacer vers une autre rubrique',
      moveSubmit: 'Déplacer',
      moved: 'Déplacé',
      destination: 'Rubrique',
      destinationHint: 'Laissez vide pour le premier niveau.',
      slugHint: 'Tiré du nom si le champ est vide.',
      deleteHint: 'Ses articles et ses rubriques sont conservés, et remontent d’un niveau.',
      fields: {
        slug: 'Identifiant d’URL',
        parentId: 'Dans',
        translations: 'Traductions',
      },
    },
  },
};
