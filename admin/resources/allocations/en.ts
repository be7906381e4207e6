export default {
  resources: {
    allocations: {
      name: 'Allocation |||| Allocations',
      empty: 'An allocation sets a payment or a credit note against an invoice.',
      allocate: 'Allocate',
      useCredit: 'Use credit',
      amountHint: 'As much as fits, if left empty.',
      isGone: 'What you chose has just been settled. Choose again.',
      openInvoice: '%{number}: %{open} open, due %{date}',
      unusedCredit: '%{number}: %{left} left',
      unusedPayment: 'Payment of %{date}: %{left} left',
      paymentOf: 'Payment of %{date}',
      reverse: 'Reverse',
      reverseWarning:
        'The invoice will be open again for this amount, and the money stays on the account as credit.',
      reversed: 'Reversed',
      reversal: 'Reversal',
      fields: {
        bookedOn: 'Date',
        source: 'Paid from',
        invoice: 'Invoice',
        invoiceId: 'Invoice',
        amount: 'Amount',
      },
    },
  },
};
