export default {
  articleSuggestions: {
    title: 'Suggested articles',
    none: 'No article matches.',
    staffOnly: 'Staff only',
    insert: 'Link article',
    find: 'Find an article',
    findPublic: 'Find a public article',
  },
};
