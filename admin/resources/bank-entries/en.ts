export default {
  resources: {
    bankEntries: {
      name: 'Statement line |||| Statement lines',
      empty: 'The lines of imported statements are listed here, as the bank booked them.',
      fields: {
        bookedOn: 'Booked',
        account: 'Account',
        statementId: 'Statement',
        description: 'Description',
        amount: 'Amount',
      },
    },
  },
};
