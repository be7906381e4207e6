export default {
  articleSuggestions: {
    title: 'Articles suggérés',
    none: 'Aucun article ne correspond.',
    staffOnly: 'Personnel seulement',
    insert: 'Lier un article',
    find: 'Chercher un article',
    findPublic: 'Chercher un article public',
  },
};
