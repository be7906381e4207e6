export default {
  instalments: {
    title: 'Échéancier',
    none: 'Elle est due en un seul paiement.',
    set: 'Échelonner',
    replace: 'Remplacer l’échéancier',
    remove: 'Supprimer l’échéancier',
    removeHint: 'Tout le reste à payer est alors dû à l’échéance de la facture.',
    hint: 'Il reste %{amount} à payer. Le client n’est pas informé de l’échéancier : convenez-en avec lui.',
    hasOwnParts: 'Saisir moi-même chaque échéance',
    count: 'Nombre d’échéances',
    every: 'Intervalle',
    interval: 'Unité',
    firstDueOn: 'Première échéance le',
    firstHint: 'Laissez vide pour l’échéance de la facture, ou aujourd’hui si elle est passée.',
    parts: 'Échéances',
    dueOn: 'Échéance',
    status: 'Statut',
    amount: 'Montant',
    openAmount: 'Reste à payer',
  },
  enums: {
    InstalmentInterval: {
      WEEK: 'Semaines',
      MONTH: 'Mois',
    },
    InstalmentStatus: {
      OPEN: 'À payer',
      OVERDUE: 'En retard',
      PAID: 'Payé',
    },
  },
};
