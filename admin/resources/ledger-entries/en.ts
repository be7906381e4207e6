export default {
  resources: {
    ledgerEntries: {
      name: 'Ledger entry |||| Ledger',
      empty: 'Each invoice, credit note, payment and reversal adds an entry here. None is ever changed.',
      fields: {
        bookedOn: 'Date',
        billingAccount: 'Account',
        billingAccountId: 'Billing account',
        kind: 'Kind',
        source: 'Record',
        amount: 'Change in debt',
      },
    },
  },
  enums: {
    LedgerEntryKind: {
      INVOICE: 'Invoice',
      CREDIT_NOTE: 'Credit note',
      PAYMENT: 'Payment',
      PAYMENT_REVERSAL: 'Payment reversed',
      REFUND: 'Refund',
      REFUND_REVERSAL: 'Refund failed',
    },
  },
};
