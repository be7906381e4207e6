export default {
  resources: {
    dunningSteps: {
      name: 'Étape de relance |||| Étapes de relance',
      empty:
        'Rien n’est envoyé pour une facture en retard tant qu’il n’y a pas d’étapes. Elles s’exécutent chaque matin, y compris pour les factures déjà en retard.',
      addStandard: 'Ajouter les étapes standard',
      daysHint:
        'Une facture très en retard commence à la première étape, et respecte les jours qui les séparent.',
      textHint: 'Facultatif. Il est ajouté à l’e-mail ou au ticket, sans être traduit.',
      feeHint: 'En %{currency}. Vérifiez ce que la loi et vos conditions permettent.',
      fields: {
        daysAfterDue: 'Jours après l’échéance',
        action: 'Action',
        text: 'Votre propre texte',
        feeAmount: 'Frais',
        isActive: 'Activé',
      },
    },
  },
  dunning: {
    title: 'Relances',
    pause: 'Suspendre les relances',
    resume: 'Reprendre les relances',
    reason: 'Motif',
    pauseHint:
      'Aucune étape ni aucun nouveau prélèvement n’a lieu jusqu’à la reprise. Un prélèvement déjà prévu suit son cours.',
    takenOn: 'Jour',
    step: 'Étape',
    result: 'Résultat',
    skipped: 'Ignorée',
    states: {
      PAUSED: 'En pause. %{reason}',
      PAYMENT_UNDER_WAY: 'Un paiement est en cours, rien n’est donc envoyé.',
      NOT_DUE: 'Cette facture n’est pas en retard.',
      AWAITING_DEBIT: 'Cette facture attend votre prélèvement, rien n’est donc envoyé.',
      FINISHED: 'Toutes les étapes ont eu lieu.',
      SAMPLE: 'Une facture d’exemple n’est jamais relancée.',
      OFF: 'Aucune étape de relance n’est activée.',
      RUNNING: 'Prochaine étape, le %{date} : %{action}.',
    },
  },
  enums: {
    DunningAction: {
      REMIND: 'Relancer par e-mail',
      RETRY_DEBIT: 'Retenter le prélèvement',
      SEND_PAYMENT_LINK: 'Envoyer un lien de paiement',
      ADD_FEE: 'Ajouter des frais',
      OPEN_TICKET: 'Ouvrir un ticket',
    },
  },
};
