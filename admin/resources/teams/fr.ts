export default {
  enums: {
    TeamAssignment: {
      MANUAL: 'À la main',
      IN_TURN: 'À tour de rôle',
      LOWEST_LOAD: 'Au moins chargé',
    },
  },
  resources: {
    teams: {
      name: 'Équipe |||| Équipes',
      empty: 'Une équipe partage une file, et est avertie de ses nouveaux tickets.',
      assignmentHint: 'Seulement aux membres en service et en ligne.',
      capHint: 'Laissez vide pour ne pas plafonner.',
      fields: {
        assignment: 'Répartir les nouveaux tickets',
        maxOpenTickets: 'Maximum de tickets ouverts par membre',
        members: 'Membres',
        memberIds: 'Membres',
        openTickets: {
          totalCount: 'Tickets ouverts',
        },
      },
    },
  },
};
