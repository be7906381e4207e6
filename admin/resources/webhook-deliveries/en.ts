export default {
  resources: {
    webhookDeliveries: {
      name: 'Webhook delivery |||| Webhook deliveries',
      empty: 'Add a webhook, and each event that is sent to it shows here for 30 days.',
      fields: {
        endpoint: 'Webhook',
        endpointId: 'Webhook',
        eventType: 'Event',
        webhookId: 'Sent as',
        status: 'Status',
        attempts: 'Tries',
        lastAttemptAt: 'Last try',
        nextAttemptAt: 'Next try',
        responseStatus: 'Answer',
        lastError: 'Problem',
        createdAt: 'When',
      },
      sent: 'What was sent',
      answered: 'The start of the answer',
      replay: 'Send again',
      replayed: 'It is on its way again, as a new delivery.',
    },
  },
  enums: { WebhookDeliveryStatus: { PENDING: 'Waiting', DELIVERED: 'Delivered', FAILED: 'Failed' } },
};
