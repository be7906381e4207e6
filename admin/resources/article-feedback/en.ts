export default {
  resources: {
    articleFeedbacks: {
      name: 'Feedback |||| Feedback',
      empty: 'Readers say under each article whether it helped. Their answers and comments arrive here.',
      helpful: 'Helpful',
      unhelpful: 'Not helpful',
      visitor: 'A visitor',
      comments: 'Latest comments',
      deleteHint: 'The vote no longer counts, and its comment is deleted.',
      fields: {
        article: 'Article',
        articleId: 'Article',
        isHelpful: 'Verdict',
        comment: 'Comment',
        hasComment: 'With a comment',
        version: 'Version',
        user: 'From',
        createdAt: 'Sent',
      },
    },
  },
};
