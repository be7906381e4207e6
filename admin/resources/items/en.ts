export default {
  resources: {
    items: {
      name: 'Item |||| Items',
      empty: 'Add the products and services that you sell, to put them on a proforma by name or bar code.',
      retired: 'No longer sold',
      codeHint: 'Your own reference.',
      barCodeHint: 'Type it, or scan it.',
      priceHint: 'In %{currency}, before VAT.',
      buyingHint: 'Never printed.',
      baseHint: 'How many units.',
      vatHint: 'The default rate, if left empty.',
      activeHint: 'An item that is no longer sold stays on the lines that have it.',
      fields: {
        code: 'Code',
        barCode: 'Bar code',
        family: 'Family',
        familyId: 'Family',
        vatRate: 'VAT rate',
        vatRateId: 'VAT rate',
        sellingPrice: 'Selling price',
        buyingPrice: 'Buying price',
        baseQuantity: 'Prices are per',
        isActive: 'On sale',
      },
    },
  },
};
