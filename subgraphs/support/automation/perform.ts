import { MINUTE } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Ticket } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { isBlank } from '../../../platform/rich-text/render.ts';
import { addMessage } from '../messages/add-message.ts';
import { activeMemberIds } from '../teams/team.ts';
import { renderReply, replyTemplates } from '../templates/template.ts';
import { assignTicket } from '../tickets/assign-ticket.ts';
import { closeTicket, reopenTicket } from '../tickets/close-ticket.ts';
import { MAX_TAGS } from '../tickets/inputs.ts';
import { notifyAbout, tickets } from '../tickets/ticket.ts';
import { updateTicket } from '../tickets/update-ticket.ts';
import type { Action } from './inputs.ts';
import { mayReplyAutomatically } from './reply-cap.ts';

const tell = (tx: Transaction, ticket: Ticket, userIds: (string | null)[]) =>
  notifyAbout(tx, ticket, 'AUTOMATION_RULE', userIds);

const COMMANDS: Record<
  NonNullable<Action['command']>,
  (tx: Transaction, ticket: Ticket) => Promise<unknown>
> = {
  NOTIFY_ASSIGNEE: (tx, ticket) => tell(tx, ticket, [ticket.assigneeId]),
  NOTIFY_TEAM: async (tx, ticket) => tell(tx, ticket, await activeMemberIds(tx, ticket.teamId)),
  FREE: (tx, ticket) => assignTicket(tx, ticket, null),
  CLOSE: closeTicket,
  REOPEN: reopenTicket,
};

async function write(
  tx: Transaction,
  ticket: Ticket,
  templateId: string,
  kind: 'COMMENT' | 'NOTE',
): Promise<void> {
  if (kind === 'COMMENT' && !(await mayReplyAutomatically(tx, ticket))) {
    return tickets.recordChange(tx, ticket, 'automaticReplyWithheld', { before: {}, after: {} });
  }
  const template = await replyTemplates.require(tx, templateId);
  const content = await renderReply(tx, template, { ticket });
  if (isBlank(content)) throw conflict(`The template "${template.name}" comes out empty.`);
  await addMessage(tx, { ticketId: ticket.id, kind, content, ruleName: tx.caller.cause });
}

/** Takes a locked ticket. Each action goes through the same code as an agent's would. */
export async function perform(tx: Transaction, ticket: Ticket, action: Action): Promise<unknown> {
  const { command, replyTemplateId, noteTemplateId, notifyUserId, notifyTeamId, ...changes } = action;
  if (command) return COMMANDS[command](tx, ticket);
  if (replyTemplateId) return write(tx, ticket, replyTemplateId, 'COMMENT');
  if (noteTemplateId) return write(tx, ticket, noteTemplateId, 'NOTE');
  if (notifyUserId) return tell(tx, ticket, [notifyUserId]);
  if (notifyTeamId) return tell(tx, ticket, await activeMemberIds(tx, notifyTeamId));

  const { addTag, removeTag, resolveWithinMinutes, ...columns } = changes;
  if (removeTag) return updateTicket(tx, ticket, { tags: ticket.tags.filter((tag) => tag !== removeTag) });
  if (addTag) {
    const tags = [...new Set([...ticket.tags, addTag])];
    if (tags.length > MAX_TAGS) throw conflict(`A ticket has at most ${MAX_TAGS} tags.`);
    return updateTicket(tx, ticket, { tags });
  }
  if (resolveWithinMinutes) {
    const expectedResolutionAt = new Date(ticket.openedAt.getTime() + resolveWithinMinutes * MINUTE);
    return updateTicket(tx, ticket, { expectedResolutionAt });
  }
  return updateTicket(tx, ticket, columns);
}
