export default {
  homeWork: {
    unassigned: 'Tickets non attribués',
    recent: 'Derniers tickets',
    overdue: 'Factures en retard',
    drafts: 'Brouillons à émettre',
    payments: 'Derniers paiements',
  },
};
