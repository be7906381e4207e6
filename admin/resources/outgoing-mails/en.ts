export default {
  resources: {
    outgoingMails: {
      name: 'Outgoing mail |||| Outbox',
      empty: 'Replies, invitations and other mail from Ledgerdesk will be listed here.',
      noTransport: 'No mail server is set, so mail waits here. It leaves once the operator sets SMTP_URL.',
      confidential: 'This mail holds a sign-in link, so its text is not shown.',
      retry: 'Send again',
      fields: {
        subject: 'Subject',
        recipients: 'To',
        attempts: 'Attempts',
        lastError: 'Last error',
        sentAt: 'Sent',
      },
    },
  },
  enums: {
    OutgoingMailStatus: {
      WAITING: 'Waiting',
      SENT: 'Sent',
      FAILED: 'Failed',
      WITHHELD: 'Not sent: sample data',
    },
  },
};
