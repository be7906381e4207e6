export default {
  pages: { knowledgeSettings: { name: 'Knowledge settings' } },
  resources: {
    knowledgeSettings: {
      helpCentreTitleHint: "The organisation's name if empty.",
      reviewAfterDaysHint: 'After this, a published article joins the review queue.',
      semanticWeightHint: 'From 0, for words alone, to 1, for meaning alone.',
      fields: {
        helpCentreTitle: 'Title of the help centre',
        color: 'Colour',
        isIndexable: 'Let search engines list the help centre',
        reviewAfterDays: 'Days between reviews',
        semanticWeight: 'Weight of meaning in search',
      },
    },
  },
};
