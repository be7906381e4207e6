export default {
  resources: {
    suppressedAddresses: {
      name: 'Suppressed address |||| Suppressed addresses',
      empty: 'An address that bounces, or reports a mail as spam, is listed here and gets no more mail.',
      lift: 'Lift',
      confirmLift: 'Mail will go to this address again. Mail that was held back is not sent by itself.',
      lifted: 'The suppression is lifted',
      fields: {
        address: 'Address',
        cause: 'Cause',
        reason: 'Reason',
        outgoingMail: 'Mail',
        createdAt: 'Since',
      },
    },
  },
  enums: { SuppressionCause: { BOUNCE: 'Bounce', COMPLAINT: 'Spam complaint' } },
};
