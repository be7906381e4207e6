export default {
  enums: {
    ServiceTargetState: {
      RUNNING: 'Dans les temps',
      AT_RISK: 'À risque',
      PAUSED: 'En pause',
      MET: 'Respecté',
      BREACHED: 'Dépassé',
    },
  },
  notifications: {
    FIRST_RESPONSE_AT_RISK: 'La première réponse est bientôt due',
    FIRST_RESPONSE_BREACHED: 'La première réponse est en retard',
    RESOLUTION_AT_RISK: 'La résolution est bientôt due',
    RESOLUTION_BREACHED: 'La résolution est en retard',
  },
  resources: {
    serviceLevels: {
      name: 'Niveau de service |||| Niveaux de service',
      empty: 'Engagez-vous sur des délais de réponse et de résolution, par priorité et par contrat.',
      title: 'Niveau de service',
      any: 'Indifférent',
      roundTheClock: '24 h sur 24',
      firstResponse: 'Première réponse',
      resolution: 'Résolution',
      left: 'Reste %{time}',
      due: 'Échéance : %{at}',
      fixed: 'Fixé à %{at}',
      release: 'Utiliser le niveau de service',
      appliesTo: 'S’applique à',
      appliesHint:
        'Un champ vide vaut pour tout. Un contrat l’emporte sur un type de contrat, et tous deux sur une priorité.',
      targets: 'Objectifs',
      targetsHint:
        'Les délais sont suspendus quand un ticket attend son client. Une modification vaut aussi pour les tickets ouverts.',
      calendarHint: 'Laissez vide pour compter 24 h sur 24.',
      warningHint: 'Part du délai à laquelle le personnel est averti.',
      fields: {
        isActive: 'Actif',
        priority: 'Priorité',
        priorityId: 'Priorité',
        contract: 'Contrat',
        contractId: 'Contrat',
        contractType: 'Type de contrat',
        contractTypeId: 'Type de contrat',
        calendar: 'Calendrier',
        calendarId: 'Calendrier',
        firstResponseMinutes: 'Première réponse',
        resolutionMinutes: 'Résolution',
        warningPercent: 'Avertissement',
      },
      inputs: {
        firstResponseMinutes: 'Première réponse, en minutes',
        resolutionMinutes: 'Résolution, en minutes',
        warningPercent: 'Avertir à, en pour cent',
      },
    },
  },
};
