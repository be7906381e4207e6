import type { Authenticator } from '../../../platform/access/authenticator.ts';
import type { Caller, Credential } from '../../../platform/access/caller.ts';
import { fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Role } from '../../../platform/database/generated/client.ts';
import { prepared } from '../../../platform/database/prepared.ts';
import { notFound } from '../../../platform/errors.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { ROLE_PERMISSIONS } from '../users/roles.ts';

interface Holder {
  id: string;
  organizationId: string;
  userId: string;
  userRole: Role;
  keyRole?: Role | null;
  expiresAt: Date | null;
  lastUsedAt?: Date | null;
}

const HOLDER = `held.id, held.organization_id as "organizationId", held.user_id as "userId", held.expires_at as "expiresAt", u.role as "userRole"`;
const IS_VALID = `u.id = held.user_id and u.is_active and held.token_hash = $1 and coalesce(held.expires_at > $2, true)`;

// Every request starts with one of these, so each is a single statement.
const FIND_SESSION = `select ${HOLDER} from directory.sessions held, directory.users u where ${IS_VALID}`;
const FIND_API_KEY = `
  select ${HOLDER}, held.role as "keyRole", held.last_used_at as "lastUsedAt"
  from directory.api_keys held, directory.users u where ${IS_VALID} and held.revoked_at is null`;

/** A key never outranks its user, even one who was demoted after making it. */
function callerOf(
  kind: Credential['kind'],
  { id, organizationId, userId, userRole, keyRole, expiresAt }: Holder,
): Caller {
  const permissions = ROLE_PERMISSIONS[keyRole ?? userRole].filter((permission) =>
    ROLE_PERMISSIONS[userRole].includes(permission),
  );
  return { organizationId, userId, permissions: new Set(permissions), credential: { kind, id, expiresAt } };
}

export const authenticator: Authenticator = {
  async bySession({ database, clock }, token) {
    const [session] = (
      await database.pool.query<Holder>(prepared(FIND_SESSION), [sha256(token), clock.now()])
    ).rows;
    return session ? callerOf('session', session) : null;
  },

  async byApiKey({ database, clock }, secret) {
    const [key] = (await database.pool.query<Holder>(prepared(FIND_API_KEY), [sha256(secret), clock.now()]))
      .rows;
    if (!key) return null;

    if (!key.lastUsedAt || key.lastUsedAt < fromNow(clock, -MINUTE)) {
      await database
        .scopedTo(key.organizationId)
        .apiKey.updateMany({ where: { id: key.id }, data: { lastUsedAt: clock.now() } });
    }
    return callerOf('apiKey', key);
  },

  async findOrganization({ database: { unscoped } }, { slug, hostname }) {
    const find = (where: object) => unscoped.organization.findMany({ where, select: { id: true }, take: 2 });
    if (slug !== undefined) {
      const [named] = /^[\w-]+$/.test(slug) ? await find({ slug: slug.toLowerCase() }) : [];
      if (!named) throw notFound('No organisation has this slug.', 'org');
      return named.id;
    }
    const [hosted] = await find({ hostname: hostname.toLowerCase() });
    if (hosted) return hosted.id;

    const [only, another] = await find({});
    return only && !another ? only.id : null;
  },
};
