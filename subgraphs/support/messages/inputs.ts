import { z } from 'zod';
import type { MessageKind } from '../../../platform/database/generated/client.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import {
  blankable,
  email,
  id,
  idempotencyKey,
  idList,
  json,
  language,
} from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { attachmentIds } from '../attachments/attachment.ts';

const MAX_METADATA_LENGTH = 10_000;
export const MAX_BULK_TICKETS = 100;

export const messageKind = enumeration<MessageKind>('MessageKind', 'What sort of message it is.', {
  COMMENT: "A public reply. It is mailed to the ticket's contacts who have an address.",
  NOTE: 'Internal: no customer ever sees it.',
  EMAIL: 'A mail. Sending one is refused if there is no address to send it to.',
  SMS: "A text message, sent to the ticket's contacts who have a phone number.",
});

const metadata = json
  .refine((value) => typeof value === 'object' && !Array.isArray(value), 'Give a JSON object.')
  .refine(
    (value) => JSON.stringify(value).length <= MAX_METADATA_LENGTH,
    `At most ${MAX_METADATA_LENGTH} characters as JSON.`,
  )
  .refine(
    (value) => !/\\u(0000|d[89a-f])/.test(JSON.stringify(value).replaceAll('\\\\', '')),
    'This contains a character that cannot be stored.',
  );

const flag = (description: string) => z.boolean().optional().describe(description);

const reply = {
  content: nonBlankRichText,
  isInternal: flag('True makes it a note.'),
  close: flag('True also closes the ticket.'),
  idempotencyKey,
};

export const createMessageInput = input('CreateMessageInput', 'A new message on a ticket.', {
  ticketId: id,
  ...reply,
  kind: messageKind.optional().describe('`COMMENT` by default, and `NOTE` with `isInternal`.'),
  parentId: id.optional().describe('The message of the same ticket that it answers.'),
  contactId: id.optional().describe('Records it as written by this contact. It is then sent to nobody.'),
  recipientId: id.optional().describe("Sends it to this one of the ticket's contacts only."),
  cc: z.array(email).max(20).optional().describe('Other addresses that get this one mail. A note has none.'),
  attachmentIds,
  translateToLanguage: blankable(language).describe('Sends a translation in its place, and keeps both.'),
  metadata: metadata.optional().describe('An object of your own, which staff and programs can read back.'),
  notifyContacts: flag('False keeps a comment from being mailed. A note is never mailed to them.'),
  notifyAssignee: flag("True by default for a customer's message, and otherwise false."),
  notifyTeam: flag("Tells the members of the ticket's team."),
  notifySales: flag('Mails a copy to the sales addresses of the support settings.'),
});

export const bulkReplyInput = input('BulkReplyInput', 'One message for several tickets.', {
  ticketIds: idList(MAX_BULK_TICKETS).refine((ids) => ids.length > 0, 'Name at least one ticket.'),
  ...reply,
});

export type MessageInput = z.output<typeof createMessageInput>;
export type NewMessage = Omit<MessageInput, 'translateToLanguage'> & {
  translatedContent?: RichText;
  translatedLanguage?: string;
  ruleName?: string;
  /** Who wrote it, in the help widget. */
  visitorId?: string;
};
export type BulkReply = z.output<typeof bulkReplyInput>;
