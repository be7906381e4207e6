const OUTCOMES = {
  DELIVERED: 'Delivered',
  DELAYED: 'Delayed',
  FAILED: 'Not delivered',
  BOUNCED: 'Bounced',
  COMPLAINED: 'Reported as spam',
  SUPPRESSED: 'Not sent: suppressed',
};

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
        cc: 'Cc',
        internetMessageId: 'Message-ID',
        deliveryState: 'Delivery',
        isUndelivered: 'Undelivered',
        attempts: 'Attempts',
        lastError: 'Last error',
        sentAt: 'Sent',
      },
    },
  },
  notifications: { REPLY_UNDELIVERED: 'A reply was not delivered' },
  enums: {
    DeliveryState: { WAITING: 'Waiting', SENT: 'Sent', WITHHELD: 'Not sent: sample data', ...OUTCOMES },
    DeliveryEventKind: { OPENED: 'Opened', CLICKED: 'Link clicked', ...OUTCOMES },
    DeliveryEventSource: { OUTBOX: 'Outbox', MAILGUN: 'Mailgun', API: 'API', MAIL: 'Report by mail' },
    OutgoingMailStatus: {
      WAITING: 'Waiting',
      SENT: 'Sent',
      FAILED: 'Failed',
      WITHHELD: 'Not sent: sample data',
    },
  },
};
