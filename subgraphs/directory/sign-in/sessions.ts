import type { FastifyReply } from 'fastify';
import { SESSION_COOKIE } from '../../../platform/access/authenticator.ts';
import { systemCaller } from '../../../platform/access/caller.ts';
import { endAccess } from '../../../platform/access/end-access.ts';
import { DAY, fromNow, SECOND } from '../../../platform/clock.ts';
import { actingAs, type Context, type Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { unauthenticated, type ApiError } from '../../../platform/errors.ts';
import { randomToken, sha256 } from '../../../platform/secrets.ts';
import type { Services } from '../../../platform/services.ts';
import { users } from '../users/user.ts';

const LIFETIME = 30 * DAY;

export interface SignedIn {
  userId: string;
  organizationId: string;
}

export function cookieOptions({ settings }: Services): { httpOnly: true; sameSite: 'lax'; secure: boolean } {
  return { httpOnly: true, sameSite: 'lax', secure: settings.publicUrl.startsWith('https:') };
}

export const changedMeanwhile = (): ApiError => unauthenticated('This account has just changed. Try again.');

/** Takes the user as they were when their factors were checked, so that a sign-in cannot outrun a change to those. */
export async function startSession(context: Context, reply: FastifyReply, checked: User): Promise<SignedIn> {
  const { id: userId, organizationId } = checked;
  const token = randomToken();
  await actingAs(context, systemCaller(organizationId, userId)).transaction(async (tx) => {
    const { isActive, passwordHash, hasTwoFactor } = await users.lock(tx, userId);
    if (!isActive || passwordHash !== checked.passwordHash || (hasTwoFactor && !checked.hasTwoFactor))
      throw changedMeanwhile();
    await tx.db.session.deleteMany({ where: { userId, expiresAt: { lte: tx.clock.now() } } });
    await tx.db.session.create({
      data: { userId, tokenHash: sha256(token), expiresAt: fromNow(tx.clock, LIFETIME) },
    });
  });

  reply.setCookie(SESSION_COOKIE, token, {
    ...cookieOptions(context.services),
    path: '/',
    maxAge: LIFETIME / SECOND,
  });
  return { userId, organizationId };
}

/** Also closes the sockets that they opened. */
export async function endSessions(tx: Transaction, where: Where<'Session'>): Promise<void> {
  for (const { id } of await tx.db.session.findMany({ where })) await endAccess(tx, id);
  await tx.db.session.deleteMany({ where });
}

export async function signOut(context: Context, reply: FastifyReply): Promise<void> {
  const { credential } = context.caller;
  if (credential?.kind === 'session')
    await context.transaction((tx) => endSessions(tx, { id: credential.id }));
  reply.clearCookie(SESSION_COOKIE, { path: '/' });
}
