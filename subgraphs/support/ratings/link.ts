import { parse as uuidBytes, stringify as uuidOf } from 'uuid';
import { SECOND } from '../../../platform/clock.ts';
import { sign, verifySigned } from '../../../platform/secrets.ts';

export const RATING_PATH = '/rate';
export const LINK_DAYS = 30;
const PURPOSE = 'ticket rating';

export interface RatingLink {
  organizationId: string;
  ticketId: string;
  contactId: string;
  expiresAt: Date;
}

/** The ids are packed as bytes, since mail programs break long links. */
export function tokenFor(
  secretKey: string,
  { organizationId, ticketId, contactId, expiresAt }: RatingLink,
): string {
  const ids = Buffer.concat([organizationId, ticketId, contactId].map((id) => uuidBytes(id)));
  const expiry = Math.floor(expiresAt.getTime() / SECOND).toString(36);
  return sign(secretKey, PURPOSE, `${ids.toString('base64url')}.${expiry}`);
}

/** Null unless this server made the token. The caller checks `expiresAt`. */
export function readToken(secretKey: string, token: string): RatingLink | null {
  const [packed, expiry] = verifySigned(secretKey, PURPOSE, token)?.split('.') ?? [];
  if (!packed || !expiry) return null;
  const ids = Buffer.from(packed, 'base64url');
  return {
    organizationId: uuidOf(ids, 0),
    ticketId: uuidOf(ids, 16),
    contactId: uuidOf(ids, 32),
    expiresAt: new Date(parseInt(expiry, 36) * SECOND),
  };
}
