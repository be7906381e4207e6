export default {
  resources: {
    scheduledMessages: {
      name: 'Scheduled message |||| Scheduled messages',
      empty: 'Write a reply or a note on a ticket, and choose "Send later".',
      fields: {
        sendAt: 'Send at',
        content: 'Message',
        ticket: 'Ticket',
        ticketId: 'Ticket',
        author: 'Author',
        authorId: 'Author',
        isMine: 'Mine',
        isOutstanding: 'Still to send',
        cancelOnCustomerReply: 'Cancel it if the customer writes first',
        close: 'Close the ticket when it is sent',
      },
      traits: {
        isInternal: 'Internal note',
        close: 'Closes the ticket',
        cancelOnCustomerReply: 'Unless the customer writes first',
        isCancelledByCustomer: 'The customer wrote first',
      },
      sendLater: 'Send later',
      notTranslated: 'A reply that is to be translated cannot be sent later.',
      schedule: 'Schedule',
      wasScheduled: 'Message scheduled',
      sendNow: 'Send now',
      wasSent: 'Message sent',
      edit: 'Edit scheduled message',
      reschedule: 'Reschedule',
      cancel: 'Cancel',
      wasCancelled: 'Message cancelled. Its text stays under Scheduled messages.',
    },
  },
  enums: {
    ScheduledMessageStatus: {
      SCHEDULED: 'Scheduled',
      SENT: 'Sent',
      CANCELLED: 'Cancelled',
      FAILED: 'Failed',
    },
  },
  notifications: {
    SCHEDULED_MESSAGE_FAILED: 'A scheduled message could not be sent',
    SCHEDULED_MESSAGE_CANCELLED: 'The customer wrote first, so a scheduled message was cancelled',
  },
};
