import { Entity } from '../../../platform/entities/entity.ts';

export const contacts = new Entity({
  model: 'Contact',
  table: 'directory.contacts',
  permission: 'directory:read',
  label: (contact) => contact.name ?? contact.email ?? contact.phone ?? '',
  search: ['name', 'email', 'phone'],
});
