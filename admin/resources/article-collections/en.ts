export default {
  resources: {
    articleCollections: {
      name: 'Collection |||| Collections',
      intro:
        'The help centre shows collections and articles in this order, and hides collections with no public article.',
      count: '%{smart_count} article |||| %{smart_count} articles',
      unfiled: 'In no collection',
      noArticles: 'No article is directly in here.',
      up: 'Move %{name} up',
      down: 'Move %{name} down',
      move: 'Move %{name} to another collection',
      add: 'Add a collection in %{name}',
      edit: 'Edit %{name}',
      moveTitle: 'Move to another collection',
      moveSubmit: 'Move',
      moved: 'Moved',
      destination: 'Collection',
      destinationHint: 'Leave it empty for the top level.',
      slugHint: 'Made from the name if empty.',
      deleteHint: 'Its articles and collections stay, and move up a level.',
      fields: { slug: 'Slug', parentId: 'Inside', translations: 'Translations' },
    },
  },
};
