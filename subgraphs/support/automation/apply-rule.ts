import type { Transaction } from '../../../platform/context.ts';
import type { AutomationRule, Message } from '../../../platform/database/generated/client.ts';
import { withSavepoint } from '../../../platform/database/savepoint.ts';
import { ApiError } from '../../../platform/errors.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import { contactsOf } from '../tickets/contacts.ts';
import { tickets } from '../tickets/ticket.ts';
import { holds, type Facts } from './conditions.ts';
import { perform } from './perform.ts';
import { actionsOf, checkLinks, conditionsOf, rules } from './rule.ts';

async function factsOf(tx: Transaction, ticketId: string, message: Message | null): Promise<Facts> {
  const ticket = await tickets.require(tx, ticketId);
  const contact = (await contactsOf(tx, ticketId)).find(({ id }) => id === ticket.contactId);
  return {
    ticket,
    text: toText(storedRichText(message?.content ?? ticket.body)),
    contactEmail: contact?.email ?? null,
  };
}

/** Like `Action 2: No such team.` Anything unexpected is logged and masked, as it is for a caller. */
function explain(tx: Transaction, error: unknown): string {
  if (!(error instanceof ApiError)) {
    tx.services.log.error({ err: error, requestId: tx.requestId }, 'an automation rule failed');
    return `Something unexpected went wrong. The log has it under ${tx.requestId}.`;
  }
  const { path = '', message = error.message } = error.extensions.fields?.[0] ?? {};
  const [, list, index] = /^(actions|conditions)\.(\d+)/.exec(path) ?? [];
  return list ? `${list === 'actions' ? 'Action' : 'Condition'} ${Number(index) + 1}: ${message}` : message;
}

/** This is the rule's state and no change to it, so it leaves no audit entry. */
async function setError(tx: Transaction, rule: AutomationRule, lastError: string | null): Promise<void> {
  if (!lastError && !rule.lastError) return;
  await tx.db.automationRule.updateMany({
    where: { id: rule.id, updatedAt: rule.updatedAt },
    data: { lastError, lastErrorAt: lastError ? tx.clock.now() : null, updatedAt: rule.updatedAt },
  });
  await rules.announce(tx, rule, lastError ? 'failed' : 'recovered');
}

/** Takes a locked ticket. If the rule's conditions hold it does all of its actions, or none and says why. */
export async function applyRule(
  tx: Transaction,
  rule: AutomationRule,
  ticketId: string,
  message: Message | null,
): Promise<void> {
  const facts = await factsOf(tx, ticketId, message);
  try {
    await withSavepoint(tx, async () => {
      await checkLinks(tx, 'conditions', conditionsOf(rule));
      if (!conditionsOf(rule).every((condition) => holds(condition, facts))) return;
      await checkLinks(tx, 'actions', actionsOf(rule));
      for (const action of actionsOf(rule)) await perform(tx, await tickets.require(tx, ticketId), action);
      await setError(tx, rule, null);
    });
  } catch (error) {
    await setError(tx, rule, `On ticket ${facts.ticket.number}. ${explain(tx, error)}`);
  }
}
