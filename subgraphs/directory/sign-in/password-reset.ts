import { systemCaller, userIdOf } from '../../../platform/access/caller.ts';
import { fromNow, HOUR } from '../../../platform/clock.ts';
import { actingAs, type Context, type Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { forbidden, invalidField, notFound } from '../../../platform/errors.ts';
import { sendMail } from '../../../platform/mail/outbox.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { randomToken, sha256 } from '../../../platform/secrets.ts';
import { users } from '../users/user.ts';
import { confirmPassword } from './check-password.ts';
import { backOfficeLink } from './links.ts';
import { hashPassword } from './passwords.ts';
import { changedMeanwhile, endSessions } from './sessions.ts';
import { checkSecondFactor } from './two-factor/check-code.ts';

const RESET_MAILS: RateLimit = {
  name: 'password resets an hour',
  count: 5,
  perSeconds: 3600,
  isAlwaysOn: true,
};

export function passwordResetLink(context: Context, email: string): Promise<string> {
  return context.transaction(async (tx) => {
    const user = await tx.db.user.findFirst({ where: { email: email.trim().toLowerCase(), isActive: true } });
    if (!user) throw notFound('No active user has this address.', 'email');

    const token = randomToken();
    await tx.db.passwordReset.create({
      data: { userId: user.id, tokenHash: sha256(token), expiresAt: fromNow(tx.clock, HOUR) },
    });
    return backOfficeLink(tx.services, 'reset-password', token);
  });
}

/** Answers the same whether or not the address has an account. */
export async function mailPasswordReset(context: Context, email: string): Promise<void> {
  const { rateLimiter, database } = context.services;
  await rateLimiter.consume(RESET_MAILS, email);

  for (const { organizationId } of await database.unscoped.user.findMany({
    where: { email, isActive: true },
  })) {
    await actingAs(context, systemCaller(organizationId)).transaction(async (tx) => {
      const link = await passwordResetLink(tx, email);
      await sendMail(tx, {
        recipients: [email],
        subject: `Your password for ${(await currentOrganization(tx)).name}`,
        text: `Choose a new password within an hour:\n${link}\n\nIf you did not ask for this, you need do nothing.\n`,
        isConfidential: true,
        ignoresSuppression: true,
      });
    });
  }
}

/** Whoever knew the old password is signed out, and earlier reset links stop working. */
async function replacePassword(tx: Transaction, user: User, passwordHash: string): Promise<User> {
  await tx.db.passwordReset.deleteMany({ where: { userId: user.id } });
  await endSessions(tx, { userId: user.id, id: { not: tx.caller.credential?.id } });
  return users.update(tx, user, { passwordHash }, 'passwordChanged');
}

/** The link proves a mailbox, which is one factor. Without the second, the password stays as it is. */
export async function resetPassword(
  context: Context,
  { token, password, code }: { token: string; password: string; code?: string | null },
  ip: string,
): Promise<User> {
  const where = { tokenHash: sha256(token), expiresAt: { gt: context.clock.now() } };
  const spent = () => invalidField('token', 'This link has expired or was already used. Ask for a new one.');
  const reset = await context.services.database.unscoped.passwordReset.findFirst({
    where,
    include: { user: true },
  });
  if (!reset) throw spent();
  await checkSecondFactor(context, reset.user, code, ip);

  const passwordHash = await hashPassword(password);
  return actingAs(context, systemCaller(reset.organizationId, reset.userId)).transaction(async (tx) => {
    const user = await users.lock(tx, reset.userId);
    if (!(await tx.db.passwordReset.findFirst({ where }))) throw spent();
    if (user.hasTwoFactor && !reset.user.hasTwoFactor) throw changedMeanwhile();
    return replacePassword(tx, user, passwordHash);
  });
}

export async function changePassword(
  context: Context,
  given: { currentPassword: string; password: string },
  ip: string,
): Promise<void> {
  if (context.caller.credential?.kind !== 'session')
    throw forbidden('Sign in to change your password: an API key cannot.');
  const user = await users.require(context, userIdOf(context.caller));
  await confirmPassword(context.services, user, {
    password: given.currentPassword,
    path: 'currentPassword',
    ip,
  });

  const passwordHash = await hashPassword(given.password);
  await context.transaction(async (tx) => replacePassword(tx, await users.lock(tx, user.id), passwordHash));
}
