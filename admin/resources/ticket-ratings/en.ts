export default {
  resources: {
    ticketRatings: {
      name: 'Rating |||| Ratings',
      empty: 'No customer has rated a ticket yet. The support settings say whether they are asked.',
      fields: {
        score: 'Score',
        comment: 'Comment',
        hasComment: 'With a comment',
        createdAt: 'Rated',
        ticket: 'Ticket',
        teamId: 'Team',
        assigneeId: 'Assignee',
      },
      scores: {
        1: 'Very dissatisfied',
        2: 'Dissatisfied',
        3: 'Neither',
        4: 'Satisfied',
        5: 'Very satisfied',
      },
      title: 'Satisfaction',
      unanswered: 'The customer was asked, and has not answered.',
    },
  },
  tickets: { history: { ratingRequested: 'asked for a rating', rated: "received the customer's rating" } },
  notifications: { TICKET_RATED: 'Rated by the customer' },
};
