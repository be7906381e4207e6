export default {
  resources: {
    incomingMails: {
      name: 'Incoming mail |||| Incoming mail',
      empty: 'No mail has come in yet. Post a raw message to /api/mail/inbound with an API key.',
      original: 'Download the original',
      fields: {
        subject: 'Subject',
        senderName: 'From',
        senderAddress: 'Address',
        kind: 'Kind',
        ticket: 'Ticket',
        hasTicket: 'On a ticket',
        createdAt: 'Received',
        parseError: 'Could not be read',
      },
    },
  },
  enums: {
    MailKind: { MESSAGE: 'Message', AUTO_REPLY: 'Automatic reply', BOUNCE: 'Bounce', COMPLAINT: 'Complaint' },
  },
};
