import type { Context } from '../../../platform/context.ts';
import type { Organization } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';

export const organizations = new Entity({
  model: 'Organization',
  table: 'directory.organizations',
  permission: 'directory:read',
  label: (organization) => organization.name,
});

export function currentOrganization(context: Context): Promise<Organization> {
  return organizations.require(context, context.organizationId);
}
