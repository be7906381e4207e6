export default {
  resources: {
    pointsEntries: {
      name: 'Ledger',
      empty: 'Every change to a contract’s balance will be listed here.',
      deletedTicket: '%{number} (deleted)',
      fields: { createdAt: 'Booked', kind: 'Entry', minutes: 'Time', points: 'Points', balance: 'Balance' },
    },
  },
  enums: {
    PointsEntryKind: {
      INITIAL: 'Initial points',
      TOP_UP: 'Top-up',
      ADJUSTMENT: 'Adjustment',
      RENEWAL: 'Renewal',
      USAGE: 'Time',
    },
  },
};
