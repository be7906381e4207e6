export default {
  resources: {
    notifications: {
      name: 'Notification |||| Notifications',
      empty: 'Ce qui demande votre attention apparaîtra ici.',
      unread: 'Notifications non lues : %{count}',
      markAllRead: 'Tout marquer comme lu',
      all: 'Tous',
      unreadOnly: 'Non lues',
      readOnly: 'Lu',
      fields: {
        isRead: 'Afficher',
        kind: 'Ce qui s’est passé',
        title: 'Concerne',
        createdAt: 'Quand',
      },
    },
  },
};
