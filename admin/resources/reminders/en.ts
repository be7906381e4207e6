export default {
  resources: {
    reminders: {
      name: 'Reminder |||| Reminders',
      empty: 'Choose "Remind me" on a ticket, and you get a notification and a mail at that time.',
      fields: {
        dueAt: 'Due',
        remindAt: 'Remind me at',
        until: 'Snooze until',
        note: 'Note',
        ticket: 'Ticket',
        user: 'For',
        userId: 'For',
        isMine: 'Mine',
        isUpcoming: 'Upcoming',
      },
      noteHint: 'Colleagues can read it. Customers cannot.',
      remindMe: 'Remind me',
      set: 'Set reminder',
      wasSet: 'Reminder set',
      snooze: 'Snooze',
      edit: 'Edit reminder',
      wasCancelled: 'Reminder cancelled',
    },
  },
  enums: { ReminderStatus: { PENDING: 'Pending', SNOOZED: 'Snoozed', SENT: 'Sent', CANCELLED: 'Cancelled' } },
  notifications: { REMINDER_DUE: 'Reminder' },
};
