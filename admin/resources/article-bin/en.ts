export default {
  pages: {
    'article-bin': {
      name: 'Bin',
      heading: 'Deleted articles',
      empty: 'The bin is empty.',
      deleted: 'Deleted',
      restore: 'Restore',
      restored: 'Restored, with the status that it had',
      purge: 'Delete for good',
      confirmPurge: 'The article, its history and its feedback are deleted. This cannot be undone.',
      purged: 'Deleted for good',
    },
  },
};
