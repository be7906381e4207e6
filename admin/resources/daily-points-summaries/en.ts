export default {
  resources: {
    dailyPointsSummaries: {
      name: 'Daily points',
      empty: 'Each day’s points will be summed up here, contract by contract.',
      fields: {
        day: 'Day',
        minutes: 'Time',
        usedPoints: 'Used',
        addedPoints: 'Added',
        remainingPoints: 'Balance',
        from: 'From',
        until: 'Until',
      },
    },
  },
};
