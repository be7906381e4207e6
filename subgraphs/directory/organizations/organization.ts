import { Entity } from '../../../platform/entities/entity.ts';

export const organizations = new Entity({
  model: 'Organization',
  table: 'directory.organizations',
  permission: 'directory:read',
  label: (organization) => organization.name,
});
