import type { Caller, Credential } from '../platform/access/caller.ts';
import type { Permission } from '../platform/access/permissions.ts';
import { MINUTE } from '../platform/clock.ts';
import { unauthenticated } from '../platform/errors.ts';
import { sign, verifySigned } from '../platform/secrets.ts';
import type { Call } from './callers.ts';

export const CALL_HEADER = 'x-ledgerdesk-call';

const PURPOSE = 'subgraph call';
/** It is checked as the request arrives, so this is mostly room for clocks that differ. */
const LIFETIME_MS = MINUTE;

/** During an upgrade, the two ends are of different releases: fields may be added, and never changed. */
interface Claims {
  caller: Omit<Caller, 'permissions' | 'credential'> & {
    permissions: Permission[];
    credential: (Omit<Credential, 'expiresAt'> & { expiresAt: number | null }) | null;
  };
  requestId: string;
  validUntil: number;
}

/** The value of `CALL_HEADER`, by which a gateway tells a subgraph process who is calling. */
export function signCall(secretKey: string, { caller, requestId }: Call, now = new Date()): string {
  const { permissions, credential } = caller;
  const claims: Claims = {
    caller: {
      ...caller,
      permissions: [...permissions],
      credential: credential && { ...credential, expiresAt: credential.expiresAt?.getTime() ?? null },
    },
    requestId,
    validUntil: now.getTime() + LIFETIME_MS,
  };
  return sign(secretKey, PURPOSE, Buffer.from(JSON.stringify(claims)).toString('base64url'));
}

/** Throws `UNAUTHENTICATED` unless a holder of the secret key made this header within the last minute. */
export function verifyCall(secretKey: string, header: unknown, now: Date): Call {
  const text = typeof header === 'string' ? verifySigned(secretKey, PURPOSE, header) : null;
  if (text === null) throw unauthenticated('This port answers only a gateway that has the same SECRET_KEY.');

  const { caller, requestId, validUntil } = JSON.parse(Buffer.from(text, 'base64url').toString()) as Claims;
  if (validUntil <= now.getTime())
    throw unauthenticated('This call has expired. Check the clocks of both machines.');

  const { permissions, credential } = caller;
  const expiresAt = credential?.expiresAt ? new Date(credential.expiresAt) : null;
  return {
    caller: {
      ...caller,
      permissions: new Set(permissions),
      credential: credential && { ...credential, expiresAt },
    },
    requestId,
  };
}
