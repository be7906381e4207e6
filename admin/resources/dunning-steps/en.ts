export default {
  resources: {
    dunningSteps: {
      name: 'Dunning step |||| Dunning steps',
      empty:
        'Nothing is sent about an overdue invoice until there are steps. They are taken each morning, for invoices that are overdue already too.',
      addStandard: 'Add the standard steps',
      daysHint: 'An invoice that is far overdue starts at the first step, and keeps the days between them.',
      textHint: 'Optional. It is added to the mail or the ticket, and is not translated.',
      feeHint: 'In %{currency}. Check what the law and your terms allow.',
      fields: {
        daysAfterDue: 'Days after the due date',
        action: 'Action',
        text: 'Your own text',
        feeAmount: 'Fee',
        isActive: 'Switched on',
      },
    },
  },
  dunning: {
    title: 'Dunning',
    pause: 'Pause dunning',
    resume: 'Resume dunning',
    reason: 'Reason',
    pauseHint:
      'No step is taken and no new debit is made until you resume. A debit that is planned already goes on.',
    takenOn: 'Day',
    step: 'Step',
    result: 'Result',
    skipped: 'Skipped',
    states: {
      PAUSED: 'Paused. %{reason}',
      PAYMENT_UNDER_WAY: 'A payment is under way, so nothing is sent.',
      NOT_DUE: 'This invoice is not overdue.',
      AWAITING_DEBIT: 'This invoice waits for your direct debit, so nothing is sent.',
      FINISHED: 'Every step has been taken.',
      SAMPLE: 'A sample invoice is never dunned.',
      OFF: 'No dunning step is switched on.',
      RUNNING: 'Next, on %{date}: %{action}.',
    },
  },
  enums: {
    DunningAction: {
      REMIND: 'Remind by mail',
      RETRY_DEBIT: 'Retry the debit',
      SEND_PAYMENT_LINK: 'Send a payment link',
      ADD_FEE: 'Add a fee',
      OPEN_TICKET: 'Open a ticket',
    },
  },
};
