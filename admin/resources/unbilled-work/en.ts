export default {
  pages: {
    unbilledWork: {
      name: 'Unbilled work',
      empty:
        'Nothing waits to be billed. Billable time outside a contract, overdrawn points and automatic renewals appear here.',
      columns: {
        customer: 'Customer',
        title: 'Work',
        since: 'Since',
        quantity: 'Quantity',
        net: 'Before VAT',
        actions: 'Actions',
      },
      points: '%{points} points',
      bill: 'Bill this',
      billAll: 'Bill all',
      accountHint: 'The work goes on a new proforma of this account.',
      account: 'Billing account',
      makeProforma: 'Make proforma',
      waive: 'Waive',
      waiveWarning: 'This renewal will never be billed. Its points stay on the contract.',
      ticket: 'Billing',
      toBill: '%{time} to bill',
      prices: {
        name: 'Support work',
        introduction: 'Time outside a contract, overdrawn points and renewals are priced from these items.',
        change: 'Change',
        notChosen: 'Not chosen',
        hourItemId: 'Item for an hour',
        pointItemId: 'Item for a point',
        billsSupportFrom: 'Bill work from',
        fromHint: 'Time and renewals from before this day are left out.',
        always: 'The beginning',
      },
    },
  },
  enums: { UnbilledWorkKind: { TIME: 'Time', OVERDRAFT: 'Overdraft', RENEWAL: 'Renewal' } },
};
