import { parse as parseUuid, stringify as writeUuid } from 'uuid';
import type { Context } from '../../../platform/context.ts';
import { unauthenticated } from '../../../platform/errors.ts';
import { sign, verifySigned } from '../../../platform/secrets.ts';
import type { Callback } from './adapter.ts';

const PURPOSE = 'provider-callback';

export const callbackPath = (channel: Callback['channel']): string => `/api/billing/providers/${channel}/`;

/** An address that cannot be guessed. It names the organisation and the account, and perhaps one mandate or attempt. */
export function callbackUrlOf(
  { services: { settings }, organizationId }: Context,
  channel: Callback['channel'],
  accountId: string,
  subjectId?: string,
): string {
  const ids = [organizationId, accountId, subjectId ?? []].flat();
  const packed = Buffer.concat(ids.map((id) => parseUuid(id))).toString('base64url');
  return settings.publicUrl + callbackPath(channel) + sign(settings.secretKey, PURPOSE, packed);
}

export function readCallbackToken({ services }: Context, token: string) {
  const packed = verifySigned(services.settings.secretKey, PURPOSE, token);
  if (!packed) throw unauthenticated('This address was not made here.');

  const bytes = Buffer.from(packed, 'base64url');
  return {
    organizationId: writeUuid(bytes, 0),
    accountId: writeUuid(bytes, 16),
    subjectId: bytes.length > 32 ? writeUuid(bytes, 32) : null,
  };
}
