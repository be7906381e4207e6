import type { Role } from '../api/generated/graphql.ts';
import { useSession } from '../api/session.ts';
import type { MenuGroup } from './define.ts';

/** The groups of the menu that start open. */
export const DAILY_GROUPS: Record<Role, MenuGroup[]> = {
  OWNER: ['support', 'directory'],
  ADMIN: ['support', 'directory'],
  AGENT: ['support', 'scheduling', 'directory'],
  BILLING: ['billing', 'directory'],
  VIEWER: ['support', 'directory'],
};

/** The sides of the business that the home page shows. Every role may read both, but not all work in both. */
export function useFollows(): { support: boolean; billing: boolean } {
  const { role } = useSession().me;
  return { support: role !== 'BILLING', billing: role !== 'AGENT' };
}
