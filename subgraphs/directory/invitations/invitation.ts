import { systemCaller } from '../../../platform/access/caller.ts';
import { DAY, fromNow } from '../../../platform/clock.ts';
import { actingAs, type Context, type Transaction } from '../../../platform/context.ts';
import type { Invitation, Role, User } from '../../../platform/database/generated/client.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict, forbidden, invalidField } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import { notify } from '../../../platform/notifications.ts';
import { randomToken, sha256 } from '../../../platform/secrets.ts';
import { backOfficeLink } from '../sign-in/links.ts';
import { hashPassword } from '../sign-in/passwords.ts';
import { isWithinRightsOf } from '../users/roles.ts';
import { users } from '../users/user.ts';

const VALID_DAYS = 7;

export const invitations = new Entity({
  model: 'Invitation',
  table: 'directory.invitations',
  permission: 'users:manage',
  label: (invitation) => invitation.email,
  search: ['email'],
  secrets: ['tokenHash'],
});

export interface IssuedInvitation {
  invitation: Invitation;
  link: string;
}

/** Inviting an address again replaces its earlier invitation. */
export async function invite(
  tx: Transaction,
  { email, role }: { email: string; role: Role },
): Promise<IssuedInvitation> {
  if (!isWithinRightsOf(tx.caller, role)) throw forbidden('Only an owner can invite an owner.');
  if (await tx.db.user.findFirst({ where: { email } }))
    throw conflict('A user already has this address.', 'email');

  const earlier = await tx.db.invitation.findFirst({ where: { email } });
  if (earlier) await invitations.delete(tx, earlier, 'replaced');

  const token = randomToken();
  const expiresAt = fromNow(tx.clock, VALID_DAYS * DAY);
  const invitation = await invitations.create(tx, {
    email,
    role,
    expiresAt,
    tokenHash: sha256(token),
    invitedById: tx.caller.userId,
  });
  const link = backOfficeLink(tx.services, 'accept-invitation', token);
  const { name } = await currentOrganization(tx);
  await sendMail(tx, {
    recipients: [email],
    subject: `Join ${name} on Ledgerdesk`,
    text: `You are invited to the back office of ${name}.\n\nChoose your password within ${VALID_DAYS} days:\n${link}\n`,
    isConfidential: true,
  });
  return { invitation, link };
}

export async function acceptInvitation(
  context: Context,
  given: { token: string; name: string; password: string },
): Promise<User> {
  const found = await context.services.database.unscoped.invitation.findFirst({
    where: { tokenHash: sha256(given.token), expiresAt: { gt: context.clock.now() } },
  });
  if (!found)
    throw invalidField('token', 'This invitation has expired or was already used. Ask for a new one.');

  return join(context, found, { name: given.name, passwordHash: await hashPassword(given.password) });
}

/** Makes the user of an invitation, for someone who has shown that it is theirs. */
export function join(
  context: Context,
  found: Invitation,
  person: Pick<User, 'name'> & Partial<Pick<User, 'passwordHash' | 'oidcIssuer' | 'oidcSubject'>>,
): Promise<User> {
  return actingAs(context, systemCaller(found.organizationId)).transaction(async (tx) => {
    const invitation = await invitations.lock(tx, found.id);
    await invitations.delete(tx, invitation, 'accepted');
    const user = await users.create(
      tx,
      { ...person, email: invitation.email, role: invitation.role },
      'joined',
    );
    if (invitation.invitedById) {
      await notify(tx, {
        userId: invitation.invitedById,
        kind: 'INVITATION_ACCEPTED',
        title: user.name,
        entityType: 'User',
        entityId: user.id,
      });
    }
    return user;
  });
}
