import { DAY, fromNow, HOUR } from '../../platform/clock.ts';
import type { Transaction } from '../../platform/context.ts';
import type { User } from '../../platform/database/generated/client.ts';
import { asUser, callSubgraph, graphql } from '../../platform/internal/client.ts';
import { fromText } from '../../platform/rich-text/parse.ts';
import { createReminder } from './reminders/change-reminder.ts';
import { scheduleMessage } from './scheduled-messages/change-message.ts';

const OPEN_TICKETS = graphql(`
  query OpenTicketsOfAssignee($assigneeId: ID!) {
    tickets(filter: { assigneeId: $assigneeId, isOpen: true }, first: 2) {
      nodes {
        id
      }
    }
  }
`);

/** The reminders are a sample user's, whose mail is withheld, and the messages are mailed to nobody. */
export async function addSampleFollowUps(system: Transaction, sampleUsers: User[]): Promise<void> {
  const agent = sampleUsers.find(({ role }) => role === 'AGENT');
  if (!agent) return;
  const tx = await asUser(system, agent.id);
  const { tickets } = await callSubgraph(tx, 'support', OPEN_TICKETS, { assigneeId: agent.id });

  for (const [index, { id: ticketId }] of (tickets?.nodes ?? []).entries()) {
    const isFirst = index === 0;
    await createReminder(tx, {
      ticketId,
      remindAt: fromNow(tx.clock, isFirst ? 3 * HOUR : 2 * DAY),
      note: isFirst ? 'Call to hear whether the fix held.' : 'Ask the supplier for a delivery date.',
    });
    await scheduleMessage(tx, {
      ticketId,
      sendAt: fromNow(tx.clock, (index + 3) * DAY),
      content: fromText(
        isFirst
          ? 'Is everything working again? If so, we will close this ticket.'
          : 'Escalate if still open.',
      ),
      isInternal: !isFirst,
      notifyContacts: false,
      cancelOnCustomerReply: isFirst,
    });
  }
}
