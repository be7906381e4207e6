import { can, userIdOf } from '../../../platform/access/caller.ts';
import { endAccess } from '../../../platform/access/end-access.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { ApiKey, Role } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { forbidden, invalidField } from '../../../platform/errors.ts';
import { randomToken, sha256 } from '../../../platform/secrets.ts';
import { isWithinRightsOf } from '../users/roles.ts';
import { users } from '../users/user.ts';

const SHOWN_CHARACTERS = 10;

export const apiKeys = new Entity({
  model: 'ApiKey',
  table: 'directory.api_keys',
  permission: 'profile:write',
  label: (key) => key.name,
  search: ['name', 'prefix'],
  secrets: ['tokenHash'],
  visibleTo: ({ caller }) => (can(caller, 'users:manage') ? {} : { userId: userIdOf(caller) }),
});

export interface IssuedKey {
  apiKey: ApiKey;
  secret: string;
}

export async function createApiKey(
  tx: Transaction,
  values: { name: string; role?: Role; expiresAt?: Date },
): Promise<IssuedKey> {
  const user = await users.require(tx, userIdOf(tx.caller));
  if (!isWithinRightsOf(tx.caller, values.role ?? user.role)) {
    throw invalidField('role', 'A key cannot do more than whoever creates it. Choose a narrower role.');
  }
  if (values.expiresAt && values.expiresAt <= tx.clock.now())
    throw invalidField('expiresAt', 'This must be in the future.');
  const ownExpiry = tx.caller.credential?.kind === 'apiKey' ? tx.caller.credential.expiresAt : null;
  if (ownExpiry && !(values.expiresAt && values.expiresAt <= ownExpiry))
    throw invalidField('expiresAt', 'A key cannot outlive the key that creates it.');

  const secret = `ldk_${randomToken()}`;
  const stored = {
    ...values,
    userId: user.id,
    prefix: secret.slice(0, SHOWN_CHARACTERS),
    tokenHash: sha256(secret),
  };
  return { apiKey: await apiKeys.create(tx, stored), secret };
}

export async function revokeApiKey(tx: Transaction, id: string): Promise<ApiKey> {
  const key = await apiKeys.lock(tx, id);
  if (
    key.userId !== tx.caller.userId &&
    !isWithinRightsOf(tx.caller, (await users.require(tx, key.userId)).role)
  )
    throw forbidden("Only an owner can revoke an owner's key.");

  await endAccess(tx, id);
  return apiKeys.update(tx, key, { revokedAt: key.revokedAt ?? tx.clock.now() }, 'revoked');
}
