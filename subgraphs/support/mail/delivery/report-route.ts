import { z } from 'zod';
import type { DeliveryEventKind } from '../../../../platform/database/generated/client.ts';
import { invalidField, notFound } from '../../../../platform/errors.ts';
import { parseInput } from '../../../../platform/input/define.ts';
import { email, instant, line, text } from '../../../../platform/input/fields.ts';
import { recordDeliveryEvent } from '../../../../platform/mail/delivery-events.ts';
import { inBrackets, ourMailAmong } from '../../../../platform/mail/outgoing-mail.ts';
import type { Route } from '../../../../platform/subgraph.ts';

const EVENTS = ['delivered', 'opened', 'clicked', 'delayed', 'failed', 'bounced', 'complained'] as const;

const payload = z.strictObject({
  messageId: line(998),
  recipient: email,
  event: z.enum(EVENTS, `Give one of ${EVENTS.join(', ')}.`),
  reason: text(10_000).nullish(),
  occurredAt: instant.nullish(),
});

/** For any mail system that can make an HTTP request. */
export const mailReportRoute: Route = {
  method: 'POST',
  path: '/mail-report',
  permission: 'support:write',
  async handle(context, { body }) {
    const { messageId, recipient, event, reason, occurredAt } = parseInput(payload, body);
    const mail = await ourMailAmong(context, [inBrackets(messageId)]);
    if (!mail) throw notFound('No mail in the outbox has this Message-ID.', 'messageId');

    const outcome = await context.transaction((tx) =>
      recordDeliveryEvent(tx, mail.id, {
        recipient,
        kind: event.toUpperCase() as DeliveryEventKind,
        source: 'API',
        reason,
        occurredAt: occurredAt ?? undefined,
        key: JSON.stringify([occurredAt, reason]),
      }),
    );
    if (outcome === 'notARecipient') throw invalidField('recipient', 'The mail did not go to this address.');
    return { outgoingMailId: mail.id, outcome };
  },
};
