import { Entity } from '../../../platform/entities/entity.ts';

export const vatRates = new Entity({
  model: 'VatRate',
  table: 'billing.vat_rates',
  permission: 'billing:read',
  label: (rate) => rate.name,
  search: ['name'],
});

export const itemFamilies = new Entity({
  model: 'ItemFamily',
  table: 'billing.item_families',
  permission: 'billing:read',
  label: (family) => family.name,
  search: ['name'],
});

export const items = new Entity({
  model: 'Item',
  table: 'billing.items',
  permission: 'billing:read',
  label: (item) => item.name,
  search: ['name', 'code', 'barCode'],
});

export const priceLists = new Entity({
  model: 'PriceList',
  table: 'billing.price_lists',
  permission: 'billing:read',
  label: (list) => list.name,
  search: ['name'],
});

export const itemPrices = new Entity({
  model: 'ItemPrice',
  table: 'billing.item_prices',
  permission: 'billing:read',
  label: (price) => price.sellingPrice.toFixed(),
});
