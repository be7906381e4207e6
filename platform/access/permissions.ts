/** Everything that a field or route can ask of its caller. The directory maps roles to these. */
export const PERMISSIONS = [
  'directory:read',
  'customers:write',
  'profile:write',
  'users:manage',
  'owners:manage',
  'organization:manage',
  'audit:read',
  'support:read',
  'support:write',
  'support:manage',
  'scheduling:read',
  'scheduling:write',
  'scheduling:manage',
  'knowledge:read',
  'knowledge:write',
  'billing:read',
  'billing:write',
] as const;

export type Permission = (typeof PERMISSIONS)[number];

/** `public` admits everyone, anonymous callers included. */
export type Requirement = Permission | 'public';
