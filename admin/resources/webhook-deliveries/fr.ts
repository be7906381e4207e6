export default {
  resources: {
    webhookDeliveries: {
      name: 'Envoi de webhook |||| Envois de webhooks',
      empty: 'Ajoutez un webhook, et chaque événement qui lui est envoyé apparaît ici pendant 30 jours.',
      fields: {
        endpoint: 'Webhook',
        endpointId: 'Webhook',
        eventType: 'Événement',
        webhookId: 'Envoyé sous',
        status: 'Statut',
        attempts: 'Tentatives',
        lastAttemptAt: 'Dernière tentative',
        nextAttemptAt: 'Prochaine tentative',
        responseStatus: 'Réponse',
        lastError: 'Problème',
        createdAt: 'Quand',
      },
      sent: 'Ce qui a été envoyé',
      answered: 'Le début de la réponse',
      replay: 'Renvoyer',
      replayed: 'Il repart, sous la forme d’un nouvel envoi.',
    },
  },
  enums: {
    WebhookDeliveryStatus: {
      PENDING: 'En attente',
      DELIVERED: 'Distribué',
      FAILED: 'Échec',
    },
  },
};
