import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { systemCaller } from '../../../../platform/access/caller.ts';
import { organizationOf, senderOf } from '../../../../platform/access/owner.ts';
import { actingAs, type Context } from '../../../../platform/context.ts';
import { unauthenticated } from '../../../../platform/errors.ts';
import { recordDeliveryEvent } from '../../../../platform/mail/delivery-events.ts';
import { ourMailAmong, outgoingMails } from '../../../../platform/mail/outgoing-mail.ts';
import type { Route } from '../../../../platform/subgraph.ts';
import { secretOf } from '../../mailboxes/mailbox.ts';
import { readEvent, subjectOf } from './read-event.ts';
import { onceFor, UNSIGNED, verifySignature, WRONGLY_SIGNED } from './signature.ts';

export const EVENT_PATHS = [
  '/mg-clicked',
  '/mg-complained',
  '/mg-delivered',
  '/mg-opened',
  '/mg-permanent-fail',
  '/mg-temporary-fail',
];

const envelope = z.object({ signature: z.looseObject({}), 'event-data': z.unknown().optional() });

/** Any mailbox's key will do, since the operator's `SMTP_URL` may be Mailgun too. One that is unreadable is skipped. */
async function signingKeys(context: Context): Promise<string[]> {
  const found = await context.db.mailbox.findMany({ where: { mailgunSigningKey: { not: null } } });
  return found.flatMap((mailbox) => {
    try {
      return secretOf(context, mailbox, 'mailgunSigningKey');
    } catch (error) {
      context.services.log.warn({ err: error, mailboxId: mailbox.id }, 'could not read a signing key');
      return [];
    }
  });
}

async function handle(visitor: Context, { body }: FastifyRequest): Promise<unknown> {
  const posted = envelope.safeParse(body).data;
  if (!posted) throw unauthenticated(UNSIGNED);

  const { mailId, internetMessageId } = subjectOf(posted['event-data']);
  const organizationId =
    (mailId ? await organizationOf(visitor, outgoingMails, mailId) : undefined) ??
    (internetMessageId ? await senderOf(visitor, internetMessageId) : undefined) ??
    visitor.caller.organizationId;
  if (!organizationId) throw unauthenticated(WRONGLY_SIGNED);
  const context = actingAs(visitor, systemCaller(organizationId));
  const digest = verifySignature(posted.signature, await signingKeys(context), context.clock.now());

  const report = readEvent(body);
  const outcome = await onceFor(context, digest, async (tx) => {
    const mail =
      (await outgoingMails.load(tx, mailId)) ??
      (await ourMailAmong(tx, internetMessageId ? [internetMessageId] : []));
    // Other programs may send from the same domain.
    return mail && report ? recordDeliveryEvent(tx, mail.id, report) : 'ignored';
  });
  return { outcome: outcome ?? 'repeated' };
}

export const mailgunEventRoutes: Route[] = EVENT_PATHS.map((path) => ({
  method: 'POST',
  path,
  permission: 'public',
  isSigned: true,
  handle,
}));
