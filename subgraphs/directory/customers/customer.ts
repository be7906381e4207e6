import { Entity } from '../../../platform/entities/entity.ts';

export const customers = new Entity({
  model: 'Customer',
  table: 'directory.customers',
  permission: 'directory:read',
  label: (customer) => customer.name,
  search: ['name', 'vatNumber', 'mailDomains'],
});
