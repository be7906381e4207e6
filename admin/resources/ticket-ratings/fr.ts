export default {
  resources: {
    ticketRatings: {
      name: 'Évaluation |||| Évaluations',
      empty:
        'Aucun client n’a encore évalué de ticket. Les paramètres d’assistance indiquent si on le leur demande.',
      fields: {
        score: 'Note',
        comment: 'Commentaire',
        hasComment: 'Avec un commentaire',
        createdAt: 'Évalué',
        ticket: 'Ticket',
        teamId: 'Équipe',
        assigneeId: 'Responsable',
      },
      scores: {
        '1': 'Très insatisfait',
        '2': 'Insatisfait',
        '3': 'Neutre',
        '4': 'Satisfait',
        '5': 'Très satisfait',
      },
      title: 'Satisfaction',
      unanswered: 'Le client a été sollicité, et n’a pas répondu.',
    },
  },
  tickets: {
    history: {
      ratingRequested: 'a demandé une évaluation',
      rated: 'a reçu l’évaluation du client',
    },
  },
  notifications: {
    TICKET_RATED: 'Évalué par le client',
  },
};
