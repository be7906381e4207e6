export default {
  homeWork: {
    unassigned: 'Unassigned tickets',
    recent: 'Latest tickets',
    overdue: 'Overdue invoices',
    drafts: 'Drafts to issue',
    payments: 'Latest payments',
  },
};
