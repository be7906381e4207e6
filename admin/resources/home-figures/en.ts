export default {
  homeFigures: {
    mine: 'Assigned to me',
    open: 'Open tickets',
    unassigned: 'Waiting for an agent',
    overdue: 'Tickets past due',
    invoiced: 'Invoiced this month',
    received: 'Received this month',
    owed: 'Owed to you',
    late: 'Of which overdue',
  },
};
