export default {
  resources: {
    webhookEndpoints: {
      name: 'Webhook |||| Webhooks',
      empty:
        'Un webhook prévient aussitôt un autre programme quand un ticket est ouvert, qu’une facture est payée, etc.',
      fields: {
        url: 'URL',
        description: 'Description',
        eventTypes: 'Événements',
        isEnabled: 'Activé',
        failingSince: 'En échec depuis',
      },
      state: 'État',
      states: {
        on: 'Actif',
        off: 'Inactif',
        failing: 'En erreur',
      },
      eventCount: '%{smart_count} événement |||| %{smart_count} événements',
      create: 'Nouveau webhook',
      test: 'Envoyer un test',
      tested: 'L’événement de test est en route.',
      rotate: 'Remplacer le secret',
      rotateWarning:
        'Le secret actuel cessera de signer dans 24 heures. Donnez le nouveau au destinataire d’ici là.',
      secret: {
        title: 'Le secret de signature',
        hint: 'Le destinataire s’en sert pour vérifier les signatures. Il ne sera plus affiché.',
      },
    },
  },
  enums: {
    WebhookDisabledReason: {
      GONE: 'Désactivé, car il a répondu « 410 Gone ».',
      FAILING: 'Désactivé, car il n’a rien accepté pendant trois jours.',
    },
  },
  notifications: {
    WEBHOOK_SWITCHED_OFF: 'Un webhook a été désactivé',
  },
};
