export default {
  resources: {
    webhookEndpoints: {
      name: 'Webhook |||| Webhooks',
      empty: 'A webhook tells another program at once when a ticket is opened, an invoice is paid, and more.',
      fields: {
        url: 'URL',
        description: 'Description',
        eventTypes: 'Events',
        isEnabled: 'Switched on',
        failingSince: 'Failing since',
      },
      state: 'State',
      states: { on: 'On', off: 'Off', failing: 'Failing' },
      eventCount: '1 event |||| %{smart_count} events',
      create: 'New webhook',
      test: 'Send a test',
      tested: 'The test event is on its way.',
      rotate: 'Replace the secret',
      rotateWarning:
        'The present secret stops signing in 24 hours. Give the receiver the new one before then.',
      secret: {
        title: 'The signing secret',
        hint: 'The receiver verifies signatures with it. It is not shown again.',
      },
    },
  },
  enums: {
    WebhookDisabledReason: {
      GONE: 'Switched off, because it answered “410 Gone”.',
      FAILING: 'Switched off, because it took nothing for three days.',
    },
  },
  notifications: { WEBHOOK_SWITCHED_OFF: 'A webhook was switched off' },
};
