export default {
  resources: {
    outgoingMails: {
      name: 'Outgoing mail |||| Outbox',
      empty: 'Replies, invitations and other mail from Ledgerdesk will be listed here.',
      noTransport:
        'The operator has not set SMTP_URL, so mail waits here unless its mailbox has a server of its own.',
      waitingForTransport: 'Waiting: no mail server',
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
