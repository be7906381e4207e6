import { z } from 'zod';
import { Entity } from '../../../platform/entities/entity.ts';
import { domainName } from '../../../platform/input/fields.ts';

export const customers = new Entity({
  model: 'Customer',
  table: 'directory.customers',
  permission: 'directory:read',
  label: (customer) => customer.name,
  search: ['name', 'vatNumber', 'mailDomains'],
});

export const mailDomains = z
  .array(domainName)
  .max(50)
  .nullable()
  .transform((domains) => [...new Set(domains)])
  .optional();
