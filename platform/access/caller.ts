import { forbidden, unauthenticated } from '../errors.ts';
import { PERMISSIONS, type Permission, type Requirement } from './permissions.ts';

export interface Credential {
  kind: 'session' | 'apiKey';
  id: string;
  expiresAt: Date | null;
}

/** On whose behalf code runs. */
export interface Caller {
  /** Null only for an anonymous caller who named no organisation where there is more than one. */
  organizationId: string | null;
  /** Null for anonymous callers, for the system and in a subscription that several users share. */
  userId: string | null;
  permissions: ReadonlySet<Permission>;
  credential: Credential | null;
  /** The network address that the request came from. Jobs and shared subscriptions have none. */
  address?: string;
  /** Names what acts for the system, such as an automation rule. Audit entries and events carry it. */
  cause?: string;
}

export function anonymousCaller(organizationId: string | null): Caller {
  return { organizationId, userId: null, permissions: new Set(), credential: null };
}

/** Jobs and commands: allowed everything, within one organisation. */
export function systemCaller(organizationId: string, userId: string | null = null): Caller {
  return { organizationId, userId, permissions: new Set(PERMISSIONS), credential: null };
}

/** Whom a rate limit counts against: the user, or else the address. */
export function rateKeyOf({ userId, address }: Caller): string {
  return userId ?? address ?? 'system';
}

export function isAnonymous(caller: Caller): boolean {
  return caller.permissions.size === 0;
}

export function can(caller: Caller, requirement: Requirement): boolean {
  return requirement === 'public' || caller.permissions.has(requirement);
}

export function requirePermission(caller: Caller, requirement: Requirement): void {
  if (can(caller, requirement)) return;
  throw isAnonymous(caller) ? unauthenticated() : forbidden(`This needs the ${requirement} permission.`);
}

/** A field that calls this must be declared `personal`, or it fails in shared subscriptions. */
export function userIdOf(caller: Caller): string {
  if (!caller.userId) throw unauthenticated();
  return caller.userId;
}
