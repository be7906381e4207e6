import { SECOND } from '../clock.ts';
import type { Context } from '../context.ts';
import { unauthenticated } from '../errors.ts';
import { sign, verifySigned } from '../secrets.ts';

/** What a customer's token is good for. */
export interface TokenKind {
  /** Signed with the token, so it never changes once released. Errors name it: `ticket`. */
  name: string;
  lifetimeMs: number;
}

const purposeOf = ({ organizationId }: Context, { name }: TokenKind) => `record:${name}:${organizationId}`;

/** Lets its holder reach one record of this organisation, until it expires. */
export function issueRecordToken(context: Context, kind: TokenKind, recordId: string): string {
  const expiry = Math.floor((context.clock.now().getTime() + kind.lifetimeMs) / SECOND).toString(36);
  return sign(context.services.settings.secretKey, purposeOf(context, kind), `${recordId}.${expiry}`);
}

/** The id of the record that the token was issued for. Throws `UNAUTHENTICATED` for any other text. */
export function recordIdIn(context: Context, kind: TokenKind, token: string): string {
  const signed = verifySigned(context.services.settings.secretKey, purposeOf(context, kind), token);
  const [recordId, expiry] = signed?.split('.') ?? [];
  if (!recordId || !expiry) throw unauthenticated(`This is not a valid ${kind.name} token.`);
  if (parseInt(expiry, 36) * SECOND <= context.clock.now().getTime())
    throw unauthenticated(`This ${kind.name} token has expired.`);
  return recordId;
}
