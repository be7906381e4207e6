export default {
  homeWork: {
    unassigned: 'Unassigned tickets',
    recent: 'Latest tickets',
    overdue: 'Factures en retard',
    drafts: 'Drafts to issue',
    payments: 'Latest payments',
  },
};
