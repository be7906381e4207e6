export default {
  resources: {
    reminders: {
      name: 'Rappel |||| Rappels',
      empty:
        'Choisissez « Me le rappeler » sur un ticket, et vous recevrez une notification et un e-mail à l’heure dite.',
      fields: {
        dueAt: 'Échéance',
        remindAt: 'Me le rappeler le',
        until: 'Reporter au',
        note: 'Note',
        ticket: 'Ticket',
        user: 'Pour',
        userId: 'Pour',
        isMine: 'Les miens',
        isUpcoming: 'À venir',
      },
      noteHint: 'Vos collègues peuvent la lire, pas les clients.',
      remindMe: 'Me le rappeler',
      set: 'Créer le rappel',
      wasSet: 'Rappel créé',
      snooze: 'Reporter',
      edit: 'Modifier le rappel',
      wasCancelled: 'Rappel annulé',
    },
  },
  enums: {
    ReminderStatus: {
      PENDING: 'En attente',
      SNOOZED: 'Reporté',
      SENT: 'Envoyé',
      CANCELLED: 'Annulé',
    },
  },
  notifications: {
    REMINDER_DUE: 'Rappel',
  },
};
