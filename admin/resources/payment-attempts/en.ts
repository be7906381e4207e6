export default {
  resources: {
    paymentAttempts: {
      name: 'Debit |||| Debits',
      empty: 'Each direct debit is listed here, with what became of it.',
      notNotified: 'The customer has had no notice',
      willRetry: 'A later run may try again',
      confirm: 'Mark paid',
      confirmHint: 'This books the payment today. Importing the bank’s statement does the same for you.',
      fail: 'Mark failed',
      codeHint: 'The bank’s code, like AM04. A payment that it made is reversed.',
      retry: 'Try again',
      retryHint: 'The next run debits this invoice again.',
      fields: {
        invoice: 'Invoice',
        customer: 'Customer',
        collectOn: 'Collected on',
        status: 'Status',
        amount: 'Amount',
        reasonCode: 'Reason code',
      },
    },
  },
  enums: {
    PaymentAttemptStatus: {
      PENDING: 'Under way',
      PAID: 'Paid',
      FAILED: 'Failed',
      RETURNED: 'Returned',
      CANCELLED: 'Cancelled',
    },
  },
};
