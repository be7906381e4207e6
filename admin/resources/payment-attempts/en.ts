export default {
  resources: {
    paymentAttempts: {
      name: 'Payment attempt |||| Payment attempts',
      empty: 'Each direct debit and payment link is listed here, with what became of it.',
      notNotified: 'The customer has had no notice',
      willRetry: 'It may be tried again',
      unknownHint:
        'The provider’s answer was lost, so the customer may have been charged. Nothing more is collected for this invoice meanwhile. If this does not clear by itself, look it up at the provider, and mark it as paid or failed.',
      collect: 'Debit now',
      collectHint:
        'A bank account is debited once the customer has had their notice, even if the invoice is not yet due. A card is charged at once.',
      confirm: 'Mark paid',
      confirmHint:
        'This books the payment today. Do it only if the money has come and no statement or provider will say so.',
      fail: 'Mark failed',
      codeHint:
        'The bank’s code, like AM04. A payment that it made is reversed. Nothing is stopped at the bank or the provider.',
      retry: 'Try again',
      retryHint: 'The next run, or the provider’s automatic collection, debits this invoice again.',
      cancel: 'Withdraw',
      cancelHint:
        'It is withdrawn if the provider still allows that. After a debit, the invoice is not debited again until you say so.',
      fields: {
        invoice: 'Invoice',
        billingAccount: 'Account',
        billingAccountId: 'Billing account',
        providerAccountId: 'Provider',
        provider: 'Through',
        kind: 'Kind',
        mandate: 'Mandate',
        mandateId: 'Mandate',
        payment: 'Payment',
        collectionRun: 'Run',
        collectOn: 'Day',
        notifiedAt: 'Notice sent',
        status: 'Status',
        reason: 'Reason',
        amount: 'Amount',
        reasonCode: 'Reason code',
        endToEndId: 'Our reference',
        externalId: 'The provider’s reference',
        url: 'Payment link',
      },
    },
  },
  enums: {
    PaymentAttemptStatus: {
      QUEUED: 'Planned',
      SENDING: 'Being sent',
      UNKNOWN: 'Unknown',
      PENDING: 'Under way',
      RETRYING: 'Provider retries',
      PAID: 'Paid',
      FAILED: 'Failed',
      RETURNED: 'Returned',
      CANCELLED: 'Cancelled',
    },
    PaymentAttemptKind: {
      DEBIT: 'Debit',
      LINK: 'Payment link',
      SCHEDULED: 'On schedule',
      HANDED_OVER: 'Handed over',
    },
  },
};
