import { Entity } from '../../../platform/entities/entity.ts';
import { line } from '../../../platform/input/fields.ts';

export const contacts = new Entity({
  model: 'Contact',
  table: 'directory.contacts',
  permission: 'directory:read',
  label: (contact) => contact.name ?? contact.email ?? contact.phone ?? '',
  search: ['name', 'email', 'phone'],
});

export const phone = line(40).regex(
  /^\+?[\d\s()./-]*\d[\d\s()./-]*$/,
  'Give a phone number, like +32 2 000 00 00.',
);
