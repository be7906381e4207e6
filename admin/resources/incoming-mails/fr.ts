export default {
  resources: {
    incomingMails: {
      name: 'E-mail entrant |||| E-mails entrants',
      empty:
        'Aucun e-mail ici. Configurez une boîte dans les Paramètres, ou envoyez un message brut à /api/mail/inbound.',
      showQuotation: 'Afficher le texte cité',
      hideQuotation: 'Masquer le texte cité',
      original: 'Télécharger l’original',
      views: {
        queue: 'En attente',
        closed: 'Réponses à des tickets fermés',
        robots: 'E-mails automatiques',
        all: 'Tous',
      },
      toTicket: 'Ouvrir un ticket',
      toTicketHint: 'Un expéditeur inconnu devient un contact de ce client.',
      toReply: 'Ajouter à un ticket',
      waiting: '%{sender} a répondu après la fermeture de ce ticket.',
      read: 'Le lire',
      reopen: 'L’ajouter et rouvrir',
      fields: {
        subject: 'Objet',
        senderName: 'De',
        senderAddress: 'Expéditeur',
        recipients: 'À',
        cc: 'Cc',
        internetMessageId: 'Identifiant du message',
        kind: 'Type',
        ticket: 'Ticket',
        ticketId: 'Ticket',
        suggestedCustomer: 'Client probable',
        causedBy: 'En réponse à',
        createdAt: 'Reçu',
        parseError: 'Problème',
      },
    },
  },
  enums: {
    MailKind: {
      MESSAGE: 'Message',
      AUTO_REPLY: 'Réponse automatique',
      BOUNCE: 'Rejet',
      COMPLAINT: 'Plainte',
    },
    IncomingMailStatus: {
      QUEUED: 'En attente',
      FILED: 'Sur un ticket',
      ATTACHED: 'Rangé avec notre e-mail',
    },
    QueueReason: {
      UNKNOWN_SENDER: 'Expéditeur inconnu',
      CLOSED_TICKET: 'Réponse à un ticket fermé',
      UNREADABLE: 'Illisible',
      AUTOMATIC: 'Envoyé par un robot',
      OWN_MAIL: 'Notre propre e-mail',
      TOO_MANY: 'Trop d’envois de cet expéditeur',
    },
  },
  notifications: {
    MAIL_QUEUED: 'Un e-mail attend dans la file',
    REPLY_TO_CLOSED_TICKET: 'Une réponse à un ticket fermé',
  },
};
