export default {
  pages: {
    supportSettings: {
      name: 'Paramètres d’assistance',
    },
  },
  enums: {
    TeamReportFrequency: {
      OFF: 'Inactif',
      DAILY: 'Chaque jour',
      WEEKLY: 'Chaque lundi',
    },
  },
  resources: {
    supportSettings: {
      salesAddressesHint:
        'Elles reçoivent les messages copiés au service commercial. Appuyez sur Entrée après chacune.',
      closing: 'Fermeture des tickets',
      reports: 'Rapports par e-mail',
      isAutoClosureOnHint:
        'Le client est d’abord averti par e-mail. Cela vaut aussi pour les tickets déjà en attente.',
      teamReportHourHint: 'De 0 à 23, dans le fuseau de l’organisation.',
      teamReportAddressesHint:
        'Elles reçoivent le rapport de chaque équipe, en plus de ses membres. Appuyez sur Entrée après chacune.',
      fields: {
        closureDelayHours: 'Heures avant une fermeture demandée',
        isAutoClosureOn: 'Fermer les tickets qui attendent le client',
        autoClosureWaitDays: 'Jours avant le premier avertissement',
        autoClosureWarningCount: 'Nombre d’avertissements',
        autoClosureIntervalDays: 'Jours après chaque avertissement',
        isRatingOn: 'Demander une évaluation à la fermeture d’un ticket',
        teamReportFrequency: 'Rapports d’équipe',
        teamReportHour: 'Heure des rapports',
        teamReportAddresses: 'Envoyer aussi les rapports à',
        expectedResolutionMinutes: 'Minutes pour résoudre un ticket',
        salesAddresses: 'Adresses du service commercial',
      },
    },
  },
};
