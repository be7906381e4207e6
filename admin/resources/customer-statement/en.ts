export default {
  pages: { statement: { name: 'Statement of account' } },
  statement: {
    noCustomer: 'Open a statement from a customer’s page.',
    from: 'From',
    to: 'To',
    print: 'Print',
    opening: 'Opening balance',
    closing: 'Closing balance',
    columns: { date: 'Date', what: 'What', amount: 'Amount', balance: 'Balance' },
    kinds: {
      INVOICE: 'Invoice',
      CREDIT_NOTE: 'Credit note',
      PAYMENT: 'Payment',
      PAYMENT_REVERSAL: 'Payment reversed',
      REFUND: 'Refund',
      REFUND_REVERSAL: 'Refund failed',
    },
  },
};
