export default {
  smsDeliveries: {
    retry: 'Renvoyer',
    mayRepeat:
      'Le premier est peut-être arrivé. Consultez le journal de votre prestataire avant de le renvoyer.',
  },
  enums: {
    SmsStatus: {
      WAITING: 'En attente',
      SENDING: 'Envoi',
      SENT: 'Envoyé',
      DELIVERED: 'Distribué',
      FAILED: 'Échec',
      UNKNOWN: 'Peut-être pas envoyé',
      WITHHELD: 'Exemple, non envoyé',
    },
  },
};
