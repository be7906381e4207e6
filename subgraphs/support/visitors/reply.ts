import type { z } from 'zod';
import { systemCaller } from '../../../platform/access/caller.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { input } from '../../../platform/input/define.ts';
import { idempotencyKey, text } from '../../../platform/input/fields.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { addMessage } from '../messages/add-message.ts';
import { messages } from '../messages/message.ts';
import { contactsOf } from '../tickets/contacts.ts';
import { conversationOf, type Conversation } from './conversation.ts';
import { holderOf, lockVisitor, token } from './visitor.ts';

const A_MINUTE: RateLimit = { name: 'visitor messages a minute', count: 20, perSeconds: 60 };
const A_DAY: RateLimit = { name: 'visitor messages a day', count: 200, perSeconds: 24 * 3600 };

export const replyInput = input('ReplyAsVisitorInput', "A visitor's next message on their ticket.", {
  token,
  message: text(10_000).min(1).describe('Plain text: markup in it stays text.'),
  idempotencyKey,
});

/** Like any customer's message, it reopens a closed ticket. */
export async function replyAsVisitor(
  context: Context,
  given: z.output<typeof replyInput>,
): Promise<Conversation> {
  const { id } = await holderOf(context, given.token);
  for (const limit of [A_MINUTE, A_DAY]) await context.services.rateLimiter.consume(limit, id);

  return actingAs(context, systemCaller(context.organizationId)).transaction(async (tx) => {
    const { visitor, ticket } = await lockVisitor(tx, id);
    // A contact's message would put them back on a ticket that staff took them off.
    const contact = (await contactsOf(tx, ticket.id)).find((each) => each.id === visitor.contactId);
    const request = { message: given.message, idempotencyKey: given.idempotencyKey };
    const message = { ticketId: ticket.id, content: fromText(given.message), contactId: contact?.id };

    await idempotently(tx, { operation: `replyAsVisitor:${id}`, entity: messages, input: request }, () =>
      addMessage(tx, { ...message, visitorId: id }, 'WIDGET'),
    );
    return conversationOf(tx, visitor);
  });
}
