/** Each feature words its own occasions, under `notifications.<KIND>`. */
export default {
  resources: {
    notifications: {
      name: 'Notification |||| Notifications',
      empty: 'What needs your attention will be listed here.',
      unread: 'Notifications: %{count} unread',
      markAllRead: 'Mark all as read',
      all: 'All',
      unreadOnly: 'Unread',
      readOnly: 'Read',
      fields: { isRead: 'Show', kind: 'What happened', title: 'About', createdAt: 'When' },
    },
  },
};
