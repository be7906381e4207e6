export default {
  resources: {
    scheduledMessages: {
      name: 'Message programmé |||| Messages programmés',
      empty: 'Écrivez une réponse ou une note sur un ticket, et choisissez « Envoyer plus tard ».',
      fields: {
        sendAt: 'Envoyer le',
        content: 'Message',
        ticket: 'Ticket',
        ticketId: 'Ticket',
        author: 'Auteur',
        authorId: 'Auteur',
        isMine: 'Les miens',
        isOutstanding: 'Encore à envoyer',
        cancelOnCustomerReply: 'L’annuler si le client écrit avant',
        close: 'Fermer le ticket à l’envoi',
      },
      traits: {
        isInternal: 'Note interne',
        close: 'Ferme le ticket',
        cancelOnCustomerReply: 'Sauf si le client écrit avant',
        isCancelledByCustomer: 'Le client a écrit avant',
      },
      sendLater: 'Envoyer plus tard',
      notTranslated: 'Une réponse à traduire ne peut pas être envoyée plus tard.',
      schedule: 'Programmer',
      wasScheduled: 'Message programmé',
      sendNow: 'Envoyer maintenant',
      wasSent: 'Message envoyé',
      edit: 'Modifier le message programmé',
      reschedule: 'Reprogrammer',
      cancel: 'Annuler',
      wasCancelled: 'Message annulé. Son texte reste dans Messages programmés.',
    },
  },
  enums: {
    ScheduledMessageStatus: {
      SCHEDULED: 'Programmé',
      SENT: 'Envoyé',
      CANCELLED: 'Annulé',
      FAILED: 'Échec',
    },
  },
  notifications: {
    SCHEDULED_MESSAGE_FAILED: 'Un message programmé n’a pas pu être envoyé',
    SCHEDULED_MESSAGE_CANCELLED: 'Le client a écrit avant : un message programmé a été annulé',
  },
};
