import type { Caller } from '../../../platform/access/caller.ts';
import { PERMISSIONS, type Permission } from '../../../platform/access/permissions.ts';
import type { Context } from '../../../platform/context.ts';
import type { Role } from '../../../platform/database/generated/client.ts';
import { enumeration } from '../../../platform/input/define.ts';

const VIEWER: Permission[] = [
  'directory:read',
  'support:read',
  'scheduling:read',
  'knowledge:read',
  'billing:read',
];
const STAFF: Permission[] = [...VIEWER, 'profile:write', 'customers:write', 'scheduling:write'];

export const ROLE_PERMISSIONS: Record<Role, readonly Permission[]> = {
  OWNER: PERMISSIONS,
  ADMIN: PERMISSIONS.filter((permission) => permission !== 'owners:manage'),
  AGENT: [...STAFF, 'support:write', 'knowledge:write'],
  BILLING: [...STAFF, 'billing:write'],
  VIEWER,
};

export const role = enumeration<Role>('Role', 'What a user or an API key may do.', {
  OWNER: 'Everything, including naming other owners.',
  ADMIN: 'Everything but managing owners.',
  AGENT: 'Answers tickets, writes articles and keeps customers.',
  BILLING: 'Invoices, and keeps customers.',
  VIEWER: 'Reads, and writes nothing.',
});

export async function permissionsOf({ db }: Context, id: string): Promise<readonly Permission[]> {
  const user = await db.user.findFirst({ where: { id, isActive: true } });
  return user ? ROLE_PERMISSIONS[user.role] : [];
}

export function rolesWith(permission: Permission): Role[] {
  return role.options.filter((name) => ROLE_PERMISSIONS[name].includes(permission));
}

/** Nobody hands out or takes away more than they have themselves. */
export function isWithinRightsOf(caller: Caller, given: Role): boolean {
  return ROLE_PERMISSIONS[given].every((permission) => caller.permissions.has(permission));
}
