export default {
  pages: {
    billingDashboard: {
      name: 'Tableau de bord',
    },
  },
  billingDashboard: {
    thisMonth: 'Facturé ce mois-ci',
    year: 'Facturé sur 12 mois',
    recurring: 'Revenu récurrent',
    received: 'Encaissé ce mois-ci',
    owed: 'On vous doit',
    overdue: 'En retard',
    notes: {
      net: 'Hors TVA, avoirs déduits',
      recurring: 'Par mois, abonnements en cours',
      gross: 'TVA comprise',
      owed: '%{smart_count} client |||| %{smart_count} clients',
      overdue: '%{amount} à plus de 90 jours',
    },
    charts: {
      revenue: 'Chiffre d’affaires mensuel, hors TVA',
      received: 'Paiements reçus',
    },
    series: {
      initial: 'Ponctuel',
      recurring: 'Récurrent',
      consumption: 'Consommation',
      received: 'Reçu',
    },
    agedDebt: 'Balance âgée',
    nothingOwed: 'Aucun client ne doit rien.',
    overdueInvoices: 'Factures en retard',
    customer: 'Client',
    total: 'Tous les clients',
    ages: {
      notDue: 'Non échu',
      upTo30Days: '1 à 30 jours',
      upTo60Days: '31 à 60 jours',
      upTo90Days: '61 à 90 jours',
      over90Days: 'Plus de 90 jours',
      credit: 'Crédit non utilisé',
      balance: 'Solde',
    },
  },
};
