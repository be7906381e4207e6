export default {
  resources: {
    articles: {
      name: 'Article |||| Articles',
      empty:
        'Write down the answers that you give more than once. Anyone can read and search what you publish.',
      details: 'Details',
      publish: 'Publish',
      published: 'Published. Anyone can read it now.',
      askForReview: 'Ask for review',
      sentToReview: 'Marked for review',
      archive: 'Archive',
      archived: 'Archived. Only staff can read it now.',
      excerptHint: 'One or two sentences, shown in lists.',
      slugHint: 'Made from the title if empty.',
      fields: {
        title: 'Title',
        excerpt: 'Summary',
        content: 'Text',
        slug: 'Slug',
        locale: 'Language',
        author: 'Author',
        wordCount: 'Words',
        publishedAt: 'First published',
      },
    },
  },
  enums: {
    ArticleStatus: { DRAFT: 'Draft', REVIEW: 'In review', PUBLISHED: 'Published', ARCHIVED: 'Archived' },
  },
};
