export default {
  resources: {
    providerAccounts: {
      name: 'Payment provider |||| Payment providers',
      empty:
        'Connect Twikey, SlimPay or DigiWallet to have mandates signed online and invoices paid by link. Direct debits through your own bank need none of them.',
      test: 'Test',
      on: 'On',
      off: 'Off',
      failing: 'Failing',
      testConnection: 'Test the connection',
      works: 'The provider accepts these settings',
      sync: 'Check now',
      syncQueued: 'Asking the provider for news',
      addresses: 'To set at the provider',
      hints: {
        isTest: 'Its payments are never booked. This cannot be changed later.',
        isActive: 'While it is off, nothing is sent to the provider or read from it.',
        collectsAutomatically:
          'Each invoice with an active mandate here is debited when it falls due, after its notice.',
        callbackUrl: 'Keep it private. Without it, news arrives within 15 minutes instead of at once.',
        returnUrl: 'The exit URL of your template.',
        digiWallet: { apiKey: 'From your organisation’s dashboard.' },
      },
      fields: {
        name: 'Name',
        provider: 'Provider',
        state: 'Status',
        isTest: 'Test mode',
        isActive: 'Switched on',
        collectsAutomatically: 'Collects automatically',
        lastSyncedAt: 'Last checked',
        callbackUrl: 'Webhook address',
        returnUrl: 'Return address',
        digiWallet: {
          outletId: 'Outlet id',
          apiKey: 'API key',
          takesEMandates: 'Takes e-mandates',
          takesCards: 'Takes credit cards',
        },
      },
    },
  },
  enums: {
    PaymentProvider: { BANK: 'Your bank', TWIKEY: 'Twikey', SLIMPAY: 'SlimPay', DIGIWALLET: 'DigiWallet' },
  },
};
