export default {
  resources: {
    vatRates: {
      name: 'VAT rate |||| VAT rates',
      empty: 'Add the rates that your items are sold at. An item without one takes the default rate.',
      rate: 'Rate',
      rateHint: 'A change reaches no invoice that is already issued.',
      reasonHint: 'The legal ground for charging no VAT. It is printed in place of the standard words.',
      fields: { rate: 'Rate (%)', category: 'Category', exemptionReason: 'Exemption reason' },
    },
  },
};
