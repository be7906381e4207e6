export default {
  resources: {
    billingRunResults: {
      name: 'Billing result |||| Billing results',
      empty: 'What billing runs have made appears here.',
      billed: 'Billed',
      withProblems: 'With problems',
      discarded: 'Discarded',
      fields: { billingAccount: 'Account', proforma: 'Document', gross: 'Total with VAT' },
    },
  },
};
