import { continuing, type Context, type Transaction } from '../../../platform/context.ts';
import type {
  AutomationEvent,
  AutomationRule,
  Message,
} from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import type { DomainEvent, Listener } from '../../../platform/events/publish.ts';
import { idempotently } from '../../../platform/idempotency.ts';
import { messages } from '../messages/message.ts';
import { tickets } from '../tickets/ticket.ts';
import { applyRule } from './apply-rule.ts';

/**
 * Marks the request id of whatever a rule does. Jobs inherit that id, so no rule hears of a rule's work,
 * not even by way of another listener, and none can loop.
 */
const BY_A_RULE = 'rule-';

function asRule(tx: Transaction, rule: AutomationRule): Transaction {
  return continuing(tx, { caller: { ...tx.caller, cause: rule.name }, requestId: BY_A_RULE + tx.requestId });
}

async function runRules(
  context: Context,
  { id, eventId }: DomainEvent,
  events: AutomationEvent[],
  message: Message | null = null,
): Promise<void> {
  if (context.requestId.startsWith(BY_A_RULE)) return;
  // Both ids are UUIDv7, so this leaves out rules that were made after the event.
  const where = { isEnabled: true, event: { in: events }, id: { lt: eventId } };
  if ((await context.db.automationRule.count({ where })) === 0) return;

  await context.transaction(async (tx) => {
    // Events take turns, so that two tickets cannot both take a contact's last automatic reply.
    await lockName(tx, 'automation');
    const ticketId = message?.ticketId ?? id;
    const ticket = await tickets.lockIfPresent(tx, ticketId);
    if (!ticket || ticket.mergedIntoId) return;

    await idempotently(
      tx,
      { operation: 'runRules', entity: tickets, input: { idempotencyKey: eventId } },
      async () => {
        const orderBy = [{ position: 'asc' as const }, { id: 'asc' as const }];
        for (const rule of await tx.db.automationRule.findMany({ where, orderBy })) {
          if (rule.event === 'TICKET_CREATED' && !ticket.isOpen) continue;
          await applyRule(asRule(tx, rule), rule, ticketId, message);
        }
        return ticket;
      },
    );
  });
}

const TICKET_EVENTS: Record<string, AutomationEvent> = {
  created: 'TICKET_CREATED',
  updated: 'TICKET_UPDATED',
  contactsChanged: 'TICKET_UPDATED',
  freed: 'TICKET_UPDATED',
  reopened: 'TICKET_UPDATED',
  assigned: 'TICKET_ASSIGNED',
  closed: 'TICKET_CLOSED',
};

const runRulesOnTicket: Listener = {
  name: 'support.runRulesOnTicket',
  entity: 'Ticket',
  actions: Object.keys(TICKET_EVENTS),
  run(context, event) {
    const actions =
      event.action === 'created' && event.links?.assigneeId ? ['created', 'assigned'] : [event.action];
    return runRules(
      context,
      event,
      actions.flatMap((action) => TICKET_EVENTS[action] ?? []),
    );
  },
};

const runRulesOnMessage: Listener = {
  name: 'support.runRulesOnMessage',
  entity: 'Message',
  actions: ['created'],
  async run(context, event) {
    const message = await messages.load(context, event.id);
    if (!message || message.kind === 'NOTE' || (message.origin === 'SYSTEM' && !message.isFromCustomer))
      return;
    await runRules(context, event, [message.isFromCustomer ? 'CUSTOMER_MESSAGE' : 'AGENT_MESSAGE'], message);
  },
};

export const automationListeners = [runRulesOnTicket, runRulesOnMessage];
