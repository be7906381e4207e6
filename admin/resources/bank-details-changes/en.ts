export default {
  resources: {
    bankDetailsChanges: {
      name: 'Change of bank details |||| Changes of bank details',
      empty: "Each change to an account's IBAN, BIC or mandate appears here, with who made it.",
      fields: { billingAccount: 'Account', createdAt: 'When', author: 'By', changes: 'Change' },
    },
  },
};
