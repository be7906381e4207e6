export default {
  resources: {
    outgoingMails: {
      name: 'E-mail sortant |||| Boîte d’envoi',
      empty: 'Les réponses, invitations et autres e-mails de Ledgerdesk apparaîtront ici.',
      noTransport:
        'L’exploitant n’a pas défini SMTP_URL : les e-mails attendent ici, sauf si leur boîte a son propre serveur.',
      waitingForTransport: 'En attente : pas de serveur',
      confidential: 'Cet e-mail contient un lien de connexion, son texte n’est donc pas affiché.',
      retry: 'Renvoyer',
      fields: {
        subject: 'Objet',
        recipients: 'À',
        cc: 'Cc',
        internetMessageId: 'Identifiant du message',
        deliveryState: 'Distribution',
        isUndelivered: 'Non distribué',
        attempts: 'Tentatives',
        lastError: 'Dernière erreur',
        sentAt: 'Envoyé',
      },
    },
  },
  notifications: {
    REPLY_UNDELIVERED: 'Une réponse n’a pas été distribuée',
  },
  enums: {
    DeliveryState: {
      WAITING: 'En attente',
      SENT: 'Envoyé',
      WITHHELD: 'Non envoyé : données d’exemple',
      DELIVERED: 'Distribué',
      DELAYED: 'Retardé',
      FAILED: 'Non distribué',
      BOUNCED: 'Rejeté',
      COMPLAINED: 'Signalé comme spam',
      SUPPRESSED: 'Non envoyé : adresse bloquée',
    },
    DeliveryEventKind: {
      OPENED: 'Ouverture',
      CLICKED: 'Lien cliqué',
      DELIVERED: 'Distribué',
      DELAYED: 'Retardé',
      FAILED: 'Non distribué',
      BOUNCED: 'Rejeté',
      COMPLAINED: 'Signalé comme spam',
      SUPPRESSED: 'Non envoyé : adresse bloquée',
    },
    DeliveryEventSource: {
      OUTBOX: 'Boîte d’envoi',
      MAILGUN: 'Mailgun',
      API: 'API',
      MAIL: 'Rapport par e-mail',
    },
    OutgoingMailStatus: {
      WAITING: 'En attente',
      SENT: 'Envoyé',
      FAILED: 'Échec',
      WITHHELD: 'Non envoyé : données d’exemple',
    },
  },
};
