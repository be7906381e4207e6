import { DAY, fromNow } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import type { Where } from '../../../platform/entities/model.ts';
import { contactsOf } from '../tickets/contacts.ts';

const MAX_ON_A_TICKET = 3;
/** For a robot whose answers carry no references, and so open a new ticket each time. */
const MAX_TO_A_CONTACT = 5;
const CONTACT_WINDOW = 7 * DAY;

/** Whether the last `count` replies among these messages were all written by rules. */
async function endsInRuleReplies({ db }: Context, among: Where<'Message'>, count: number): Promise<boolean> {
  const latest = await db.message.findMany({
    where: {
      ...among,
      kind: { not: 'NOTE' },
      OR: [{ ruleName: { not: null } }, { authorId: { not: null } }],
    },
    select: { ruleName: true },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: count,
  });
  return latest.length === count && latest.every(({ ruleName }) => ruleName !== null);
}

/** Rules stop answering when only they have for a while. A reply by staff starts the count again. */
export async function mayReplyAutomatically(context: Context, ticket: Ticket): Promise<boolean> {
  if (await endsInRuleReplies(context, { ticketId: ticket.id }, MAX_ON_A_TICKET)) return false;

  const createdAt = { gt: fromNow(context.clock, -CONTACT_WINDOW) };
  for (const { id: contactId } of await contactsOf(context, ticket.id)) {
    const toContact = { createdAt, ticket: { contacts: { some: { contactId } } } };
    if (await endsInRuleReplies(context, toContact, MAX_TO_A_CONTACT)) return false;
  }
  return true;
}
