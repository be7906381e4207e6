import { z } from 'zod';
import { rateKeyOf } from '../../../platform/access/caller.ts';
import type { Context } from '../../../platform/context.ts';
import { unauthenticated } from '../../../platform/errors.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { blankable, email, id, line, text } from '../../../platform/input/fields.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { recordEvent } from '../analytics/record-event.ts';
import { visitorInput, visitorOf, type Visitor } from '../widget/visitor.ts';
import { asWidget } from './as-widget.ts';

const OPEN_TICKET = graphql(`
  mutation OpenVisitorTicket($input: VisitorRequestInput!) {
    openVisitorTicket(input: $input) {
      isNew
      ticketId
      ticket {
        token
        number
        subject
        isClosed
        isEmailConfirmed
        isConfirmationSent
        messages {
          id
          isFromVisitor
          authorName
          text
          createdAt
        }
      }
    }
  }
`);

export const PER_VISITOR: RateLimit = { name: 'widget tickets an hour', count: 10, perSeconds: 3600 };
const UNSIGNED: RateLimit = { name: 'unsigned widget tickets an hour', count: 500, perSeconds: 3600 };

const reason = enumeration('EscalationReason', 'Why the visitor was offered a person.', {
  CONTACT: 'They asked for one.',
  EMPTY_SEARCH: 'Their search found nothing.',
  UNHELPFUL: 'They rated an article or an answer unhelpful.',
  WEAK_ANSWER: 'Their answer was unsure, or of low confidence.',
  MANY_ARTICLES: 'They read several articles in a short time.',
});

const inUpperCase = (value: unknown) => (typeof value === 'string' ? value.toUpperCase() : value);

export const escalateInput = input('EscalateToTicketInput', "A visitor's request for a person.", {
  visitor: visitorInput,
  subject: line(500),
  message: text(10_000).min(1).describe('Plain text: markup in it stays text.'),
  details: text(20_000)
    .optional()
    .describe('The page, searches, articles and answer, as the visitor left them.'),
  name: blankable(line(100)).describe('A signed one takes its place.'),
  email: blankable(email).describe('It gets a mail to confirm it. A signed one takes its place.'),
  reason: z.preprocess(inUpperCase, reason).optional().describe('`CONTACT` by default.'),
  answerId: id.optional().describe('The answer that did not help.'),
  idempotencyKey: line(200)
    .optional()
    .describe(
      'Random text. The same request, from the same visitor with the same key, gets the first ticket.',
    ),
});

type Request = z.output<typeof escalateInput>;

function requestOf(given: Request, { identity, segment, route, locale }: Visitor) {
  const { name, email } = identity ?? given;
  return {
    ...{ subject: given.subject, message: given.message, details: given.details },
    ...{ name, email, externalId: identity?.sub, segment, route, locale },
    isSigned: identity !== null,
    isSegmentSigned: Boolean(identity?.segment),
  };
}

/** Opens a ticket, and gives it as its visitor sees it, with the token that reaches it. */
export async function escalate(context: Context, given: Request) {
  const { widget, settings } = await asWidget(context);
  const visitor = await visitorOf(context, given.visitor);
  const { identity } = visitor;
  if (settings.isIdentityRequired && !identity) throw unauthenticated('Sign in to contact support.');

  const { organizationId, services, caller } = context;
  const sender = identity?.email ?? rateKeyOf(caller);
  await services.rateLimiter.consume(PER_VISITOR, `${organizationId} ${sender}`);
  if (!identity) await services.rateLimiter.consume(UNSIGNED, organizationId);

  // A repeat gets the token, so a key counts only from the same sender, with everything that they wrote.
  const request = requestOf(given, visitor);
  const idempotencyKey =
    given.idempotencyKey && sha256(JSON.stringify([given.idempotencyKey, sender, visitor.visitId, request]));

  return widget.transaction(async (tx) => {
    const { openVisitorTicket: opened } = await callSubgraph(tx, 'support', OPEN_TICKET, {
      input: { ...request, idempotencyKey },
    });
    if (opened.isNew) {
      const where = { id: given.answerId };
      const answer = where.id ? await tx.db.helpAnswer.findFirst({ where, select: { id: true } }) : null;
      await recordEvent(tx, visitor, {
        kind: 'ESCALATED',
        source: (given.reason ?? 'CONTACT').toLowerCase(),
        answerId: answer?.id,
        ticketId: opened.ticketId,
      });
    }
    return opened.ticket;
  });
}
