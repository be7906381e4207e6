export default {
  resources: {
    billedPeriods: {
      name: 'Billed period |||| Billed periods',
      empty: 'The periods of recurring charges appear here once a billing run has billed them.',
      unused: '1 day |||| %{smart_count} days',
      credit: 'Credit unused days',
      creditWarning: 'A credit note is issued for these days, pro rata. It can never be changed or deleted.',
      credited: 'Credit note issued',
      fields: { startsOn: 'Period', document: 'Billed on', unusedDays: 'Unused', net: 'Before VAT' },
    },
  },
};
