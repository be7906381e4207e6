import type { Services } from '../services.ts';
import type { Caller } from './caller.ts';

export const SESSION_COOKIE = 'ledgerdesk_session';

/** What the gateway needs of the directory to tell who is calling. Null means unknown or ended. */
export interface Authenticator {
  byApiKey(services: Services, key: string): Promise<Caller | null>;
  bySession(services: Services, token: string): Promise<Caller | null>;
  /** The id of the organisation that an anonymous caller means. */
  findOrganization(services: Services, hint: { slug?: string; hostname: string }): Promise<string | null>;
}
