export default {
  resources: {
    billedPeriods: {
      name: 'Période facturée |||| Périodes facturées',
      empty: 'Les périodes des abonnements apparaissent ici une fois facturées par un cycle.',
      unused: '%{smart_count} jour |||| %{smart_count} jours',
      credit: 'Créditer les jours non utilisés',
      creditWarning:
        'Un avoir est émis pour ces jours, au prorata. Il ne pourra être ni modifié ni supprimé.',
      credited: 'Avoir émis',
      fields: {
        startsOn: 'Période',
        document: 'Facturé sur',
        unusedDays: 'Non utilisé',
        net: 'Hors TVA',
      },
    },
  },
};
