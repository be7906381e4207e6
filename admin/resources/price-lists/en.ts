export default {
  resources: {
    priceLists: {
      name: 'Price list |||| Price lists',
      empty: 'A price list gives some accounts their own prices, or prices in another currency.',
      currencyHint: 'That of the accounts that use it. It cannot be changed later.',
      accounts: 'Accounts that use it',
      fields: { currency: 'Currency' },
    },
  },
};
