import type { FastifyReply } from 'fastify';
import { SESSION_COOKIE } from '../../../platform/access/authenticator.ts';
import { systemCaller } from '../../../platform/access/caller.ts';
import { endAccess } from '../../../platform/access/end-access.ts';
import { DAY, fromNow, SECOND } from '../../../platform/clock.ts';
import { actingAs, type Context, type Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { randomToken, sha256 } from '../../../platform/secrets.ts';

const LIFETIME = 30 * DAY;

export interface SignedIn {
  userId: string;
  organizationId: string;
}

export async function startSession(
  context: Context,
  reply: FastifyReply,
  { id: userId, organizationId }: User,
): Promise<SignedIn> {
  const token = randomToken();
  await actingAs(context, systemCaller(organizationId, userId)).transaction(async (tx) => {
    await tx.db.session.deleteMany({ where: { userId, expiresAt: { lte: tx.clock.now() } } });
    await tx.db.session.create({
      data: { userId, tokenHash: sha256(token), expiresAt: fromNow(tx.clock, LIFETIME) },
    });
  });

  const secure = context.services.settings.publicUrl.startsWith('https:');
  reply.setCookie(SESSION_COOKIE, token, {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure,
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
