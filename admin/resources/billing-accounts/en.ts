export default {
  resources: {
    billingAccounts: {
      name: 'Billing account |||| Billing accounts',
      empty: 'Open an account for each customer that you invoice, and one more for each other currency.',
      nameHint: "The customer's name, if left empty.",
      currencyHint: 'It cannot be changed later.',
      fields: { currency: 'Currency' },
    },
  },
};
