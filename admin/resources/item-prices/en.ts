export default {
  resources: {
    itemPrices: {
      name: 'List price |||| List prices',
      all: 'All prices',
      empty: "A price in a list replaces the item's own, for the accounts that use that list.",
      add: 'Add price',
      change: 'Change price',
      priceHint: "Before VAT, in the list's currency.",
      removeWarning:
        "Accounts that use this list will be charged the item's own price, if it is in their currency.",
      fields: {
        item: 'Item',
        itemId: 'Item',
        priceList: 'Price list',
        priceListId: 'Price list',
        ownPrice: "Item's own price",
        sellingPrice: 'Price in the list',
        actions: 'Actions',
      },
    },
  },
};
