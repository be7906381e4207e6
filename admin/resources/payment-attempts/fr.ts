export default {
  resources: {
    paymentAttempts: {
      name: 'Tentative de paiement |||| Tentatives de paiement',
      empty: 'Chaque prélèvement et lien de paiement apparaît ici, avec son issue.',
      notNotified: 'Le client n’a pas reçu de préavis',
      willRetry: 'Une nouvelle tentative est possible',
      unknownHint:
        'La réponse du prestataire s’est perdue : le client a peut-être été débité. Rien d’autre n’est encaissé pour cette facture en attendant. Si cela ne se règle pas tout seul, vérifiez chez le prestataire, puis marquez la tentative comme payée ou en échec.',
      collect: 'Prélever maintenant',
      collectHint:
        'Un compte bancaire est prélevé à la fin du préavis, même si la facture n’est pas encore échue. Une carte est débitée aussitôt.',
      confirm: 'Marquer comme payé',
      confirmHint:
        'Le paiement est comptabilisé aujourd’hui. Ne le faites que si l’argent est arrivé et qu’aucun relevé ni prestataire ne le signalera.',
      fail: 'Marquer en échec',
      codeHint:
        'Le code de la banque, comme AM04. Un paiement qui en est issu est annulé. Rien n’est arrêté à la banque ni chez le prestataire.',
      retry: 'Réessayer',
      retryHint:
        'La prochaine remise, ou l’encaissement automatique du prestataire, prélèvera de nouveau cette facture.',
      cancel: 'Retirer',
      cancelHint:
        'La tentative est retirée si le prestataire le permet encore. Après un prélèvement, la facture n’est plus prélevée sans votre accord.',
      fields: {
        invoice: 'Facture',
        billingAccount: 'Compte',
        billingAccountId: 'Compte de facturation',
        providerAccountId: 'Prestataire',
        provider: 'Par',
        kind: 'Type',
        mandate: 'Mandat',
        mandateId: 'Mandat',
        payment: 'Paiement',
        collectionRun: 'Remise',
        collectOn: 'Jour',
        notifiedAt: 'Préavis envoyé',
        status: 'Statut',
        reason: 'Motif',
        amount: 'Montant',
        reasonCode: 'Code du motif',
        endToEndId: 'Notre référence',
        externalId: 'Référence du prestataire',
        url: 'Lien de paiement',
      },
    },
  },
  enums: {
    PaymentAttemptStatus: {
      QUEUED: 'Prévu',
      SENDING: 'Envoi en cours',
      UNKNOWN: 'Inconnu',
      PENDING: 'En cours',
      RETRYING: 'Le prestataire réessaie',
      PAID: 'Payé',
      FAILED: 'Échec',
      RETURNED: 'Retourné',
      CANCELLED: 'Annulé',
    },
    PaymentAttemptKind: {
      DEBIT: 'Prélèvement',
      LINK: 'Lien de paiement',
      SCHEDULED: 'Périodique',
      HANDED_OVER: 'Confié au prestataire',
    },
  },
};
