export default {
  resources: {
    mandates: {
      name: 'Mandat |||| Mandats',
      empty:
        'Indiquez un IBAN et une date de signature dans les conditions de paiement d’un compte, et son mandat apparaît ici. Avec un prestataire de paiement, les clients peuvent signer en ligne.',
      suspend: 'Suspendre',
      resume: 'Reprendre',
      refresh: 'Vérifier maintenant',
      refreshed: 'Voici l’état actuel chez le prestataire',
      cancel: 'Résilier le mandat',
      cancelHint:
        'Il est résilié chez le prestataire, définitivement. Le client devrait en signer un nouveau.',
      request: 'Demander un mandat',
      makeLink: 'Créer le lien',
      signHint: 'Envoyez-le au client.',
      firstAmountHint:
        'Le client paie ce montant en signant. Il va à ses plus anciennes factures, ou reste en crédit.',
      scheduleHint: 'Laissez vide pour prélever chaque facture selon son montant.',
      weekHint: 'Le dimanche est le 1.',
      isScheduled: 'Le prestataire prélève lui-même ce mandat : rien d’autre n’est prélevé sur ce compte.',
      fields: {
        billingAccount: 'Compte',
        billingAccountId: 'Compte de facturation',
        providerAccountId: 'Prestataire',
        provider: 'Par',
        kind: 'Type',
        reference: 'Référence',
        iban: 'IBAN',
        bic: 'BIC',
        holderName: 'Signé par',
        holderEmail: 'E-mail',
        holderAddress: 'Adresse',
        signedOn: 'Signé',
        signUrl: 'Lien de signature',
        status: 'Statut',
        firstAmount: 'Premier paiement',
        schedule: {
          frequency: 'Le prestataire prélève un montant fixe',
          amount: 'Montant',
          day: 'Le jour',
          count: 'Nombre de fois',
        },
      },
    },
  },
  enums: {
    MandateStatus: {
      PENDING: 'Non signé',
      ACTIVE: 'Actif',
      SUSPENDED: 'Suspendu',
      CANCELLED: 'Terminé',
    },
    MandateKind: {
      SEPA_CORE: 'Prélèvement',
      SEPA_B2B: 'Prélèvement interentreprises',
      CARD: 'Carte',
    },
    MandateFrequency: {
      DAY: 'Chaque jour',
      WEEK: 'Chaque semaine',
      MONTH: 'Chaque mois',
      YEAR: 'Chaque année',
    },
  },
};
