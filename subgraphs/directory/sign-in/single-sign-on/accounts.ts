import { systemCaller } from '../../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../../platform/context.ts';
import type { Invitation, User } from '../../../../platform/database/generated/client.ts';
import { join } from '../../invitations/invitation.ts';
import { users } from '../../users/user.ts';
import type { Identity } from './provider.ts';
import { Refusal } from './refusal.ts';

/** A way into one organisation. */
export type Account = { organization: { slug: string; name: string } } & (
  { user: User; invitation?: undefined } | { user?: undefined; invitation: Invitation }
);

const include = { organization: { select: { slug: true, name: true } } };

/** An address that has passed to someone else at the provider must not bring its old user along. */
const isLinkedToAnother = (user: User, { issuer, subject }: Identity) =>
  user.oidcIssuer === issuer && user.oidcSubject !== subject;

/** At least one, and at most one in an organisation: the linked user, or else the user or invitation with the address. */
export async function accountsOf(
  { services, clock }: Context,
  identity: Identity,
): Promise<[Account, ...Account[]]> {
  const { unscoped } = services.database;
  const { issuer: oidcIssuer, subject: oidcSubject, email } = identity;
  const linked = await unscoped.user.findMany({ where: { oidcIssuer, oidcSubject }, include });
  const outside = (found: User[]) => ({
    organizationId: { notIn: found.map((user) => user.organizationId) },
  });
  const addressed = email
    ? await unscoped.user.findMany({ where: { email, ...outside(linked) }, include })
    : [];
  const known = [...linked, ...addressed];
  const invited = email
    ? await unscoped.invitation.findMany({
        where: { email, expiresAt: { gt: clock.now() }, ...outside(known) },
        include,
      })
    : [];

  const active = known.filter((user) => user.isActive);
  const [first, ...others] = [
    ...active
      .filter((user) => !isLinkedToAnother(user, identity))
      .map(({ organization, ...user }) => ({ organization, user })),
    ...invited.map(({ organization, ...invitation }) => ({ organization, invitation })),
  ].sort((a, b) => a.organization.name.localeCompare(b.organization.name));

  if (first) return [first, ...others];
  if (active.length > 0) throw new Refusal('linkedToAnother');
  throw new Refusal(email || linked.length > 0 ? 'unknown' : 'unverified');
}

/** The account's user, who is known by issuer and subject from now on. An invitation is taken up. */
export async function claim(
  context: Context,
  { user, invitation }: Account,
  identity: Identity,
): Promise<User> {
  const link = { oidcIssuer: identity.issuer, oidcSubject: identity.subject };
  if (invitation) return join(context, invitation, { name: identity.name ?? invitation.email, ...link });

  await actingAs(context, systemCaller(user.organizationId, user.id)).transaction(async (tx) => {
    const current = await users.lock(tx, user.id);
    if (isLinkedToAnother(current, identity)) throw new Refusal('linkedToAnother');
    await users.update(tx, current, link, 'singleSignOnLinked');
  });
  return user;
}
