export default {
  resources: {
    collectionRuns: {
      name: 'Direct debit run |||| Direct debits',
      empty:
        'A run gathers the unpaid invoices that have a signed mandate into one file for your bank, and tells each customer.',
      start: 'New run',
      dueByHint: 'No invoice is debited before its due date.',
      collectOnHint: 'Leave it empty for the earliest day that the notice allows.',
      download: 'Download the bank file',
      downloadOld: 'Older format',
      next: 'Upload the file to your bank, once. Then import its statements under Bank, and the invoices are marked as paid.',
      nothingDue: 'No invoice was due that has a signed mandate and no debit under way.',
      cancel: 'Cancel run',
      cancelled: 'Cancelled',
      cancelHint:
        'Only if the bank did not get this file. Nothing is stopped at the bank, and the next run debits these invoices again.',
      fields: {
        createdAt: 'Made',
        dueBy: 'Invoices due by',
        collectOn: 'Collect on',
        debitCount: 'Debits',
        total: 'Total',
        cancelledAt: 'Status',
      },
    },
  },
};
