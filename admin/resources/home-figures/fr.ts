export default {
  homeFigures: {
    mine: 'Assigned to me',
    open: 'Tickets ouverts',
    unassigned: 'Waiting for an agent',
    overdue: 'Tickets past due',
    invoiced: 'Facturé ce mois-ci',
    received: 'Encaissé ce mois-ci',
    owed: 'On vous doit',
    late: 'Overdue to you',
  },
};
