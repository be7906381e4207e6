import type {
  ScheduledMessage,
  ScheduledMessageStatus,
} from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { CreateMessageInput } from '../../../platform/internal/generated/graphql.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';

export const excerptOf = ({ content }: Pick<ScheduledMessage, 'content'>): string =>
  [...toText(storedRichText(content)).slice(0, 200)].slice(0, 80).join('');

export const scheduledMessages = new Entity({
  model: 'ScheduledMessage',
  table: 'scheduling.scheduled_messages',
  permission: 'support:read',
  label: excerptOf,
  search: ['content'],
});

/** Those that can still be changed, cancelled or sent. */
export const OUTSTANDING: ScheduledMessageStatus[] = ['SCHEDULED', 'FAILED'];

/** What support is asked to post. */
export function messageInputOf(scheduled: ScheduledMessage, ticketId: string): CreateMessageInput {
  const { isInternal, close, parentId, recipientId, cc, attachmentIds } = scheduled;
  const { notifyContacts, notifyAssignee, notifyTeam, notifySales } = scheduled;
  return {
    ticketId,
    content: { json: storedRichText(scheduled.content) },
    ...{ isInternal, close, parentId, recipientId, cc, attachmentIds },
    ...{ notifyContacts, notifyAssignee, notifyTeam, notifySales },
    idempotencyKey: `scheduled-message:${scheduled.id}`,
  };
}
