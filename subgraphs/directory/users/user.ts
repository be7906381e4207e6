import { Entity } from '../../../platform/entities/entity.ts';

export const users = new Entity({
  model: 'User',
  table: 'directory.users',
  permission: 'directory:read',
  label: (user) => user.name,
  search: ['name', 'email'],
  secrets: ['passwordHash', 'twoFactorSecret', 'twoFactorStep', 'recoveryCodes'],
});
