export default {
  resources: {
    bankTransactions: {
      name: 'Bank transaction |||| Bank',
      empty:
        'Import a camt.053, camt.054 or pain.002 file from your bank. What names an invoice or a debit is booked at once, and the rest waits here.',
      import: 'Import a bank file',
      counts: '%{created} new, %{updated} updated and %{skipped} skipped.',
      match: 'Match',
      matchHint: 'Give one of the three.',
      wasMatched: 'Matched',
      ignore: 'Ignore',
      reopen: 'Undo',
      reopenHint: 'It becomes unmatched again. If matching it made a payment, that is reversed.',
      suggestion: 'Pay %{number} · %{customer} · %{open}',
      fields: {
        bookedOn: 'Booked',
        counterpartyName: 'From or to',
        remittance: 'Text',
        amount: 'Amount',
        status: 'Status',
        isCredit: 'Money in',
        invoiceId: 'An invoice',
        billingAccountId: 'A billing account',
        paymentId: 'A payment that is recorded already',
      },
    },
  },
  enums: {
    BankTransactionStatus: {
      NEW: 'Being matched',
      UNMATCHED: 'Unmatched',
      MATCHED: 'Matched',
      IGNORED: 'Ignored',
    },
  },
};
