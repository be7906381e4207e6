interface Kind {
  /** The GraphQL type of its record. */
  recordType:
    'PaymentAttempt' | 'Refund' | 'Mandate' | 'ProviderAccount' | 'BankTransaction' | 'Payment' | 'Invoice';
  words: string;
  /** For what may never resolve by itself. */
  isDismissible?: true;
}

/** Most urgent first, which is the order of the queue. */
export const ATTENTION_KINDS = {
  ATTEMPT_UNKNOWN: {
    recordType: 'PaymentAttempt',
    words:
      'It is not known whether the provider got this payment request. Its invoice gets no other until that is settled.',
  },
  REFUND_UNKNOWN: { recordType: 'Refund', words: 'It is not known whether the provider got this refund.' },
  PROVIDER_ERROR: { recordType: 'ProviderAccount', words: 'The last contact with this provider failed.' },
  PAID_TWICE: {
    recordType: 'PaymentAttempt',
    words: 'More was collected than was still open on the invoice. Refund it, or leave it as credit.',
    isDismissible: true,
  },
  PAYMENT_OVERDRAWN: {
    recordType: 'Payment',
    words: 'This payment came back after it was refunded, so the customer has had the money twice.',
    isDismissible: true,
  },
  REFUND_FAILED: { recordType: 'Refund', words: 'This refund failed.', isDismissible: true },
  REFUND_TO_PAY: { recordType: 'Refund', words: 'Transfer this refund yourself, and then confirm it.' },
  DEBIT_FAILED: {
    recordType: 'PaymentAttempt',
    words: 'This debit failed and is not tried again. Its invoice is still open.',
    isDismissible: true,
  },
  MANDATE_SUSPENDED: {
    recordType: 'Mandate',
    words: 'This mandate is suspended, so nothing is debited under it.',
    isDismissible: true,
  },
  ATTEMPT_PROBLEM: { recordType: 'PaymentAttempt', words: 'This payment is under way, with a remark.' },
  ATTEMPT_SLOW: { recordType: 'PaymentAttempt', words: 'This payment should have had an outcome by now.' },
  MANDATE_PROBLEM: {
    recordType: 'Mandate',
    words: 'This mandate is active, with a remark.',
    isDismissible: true,
  },
  NOT_DEBITED: {
    recordType: 'Invoice',
    words: 'This overdue invoice is to be paid by direct debit, and none has been made.',
  },
  DUNNING_FINISHED: {
    recordType: 'Invoice',
    words: 'This invoice is still unpaid after the last dunning step.',
    isDismissible: true,
  },
  TRANSACTION_UNMATCHED: {
    recordType: 'BankTransaction',
    words: 'This bank transaction is matched to nothing.',
  },
} satisfies Record<string, Kind>;

export type AttentionKind = keyof typeof ATTENTION_KINDS;

export const aboutKind = (kind: AttentionKind): Kind => ATTENTION_KINDS[kind];
