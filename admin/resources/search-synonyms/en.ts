export default {
  resources: {
    searchSynonyms: {
      name: 'Synonym set |||| Synonyms',
      empty:
        'Readers may say “bill” where your articles say “invoice”. Put such words in a set, and a search for one finds the others.',
      termsHint: 'Two or more words or phrases that mean the same. Press Enter after each.',
      fields: { terms: 'Terms' },
    },
  },
};
