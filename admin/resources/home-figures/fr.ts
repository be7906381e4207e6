export default {
  homeFigures: {
    mine: 'Qui me sont attribués',
    open: 'Tickets ouverts',
    unassigned: 'En attente d’un agent',
    overdue: 'Tickets en retard',
    invoiced: 'Facturé ce mois-ci',
    received: 'Encaissé ce mois-ci',
    owed: 'On vous doit',
    late: 'Dont en retard',
  },
};
