import { z } from 'zod';
import { input, updateInput } from '../../../platform/input/define.ts';
import { email, id, idempotencyKey, idList, instant } from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';

const flag = (description: string) => z.boolean().optional().describe(description);

const fields = {
  ticketId: id,
  content: nonBlankRichText,
  sendAt: instant.describe('In the future.'),
  cancelOnCustomerReply: flag('True cancels it if the customer writes first.'),
  isInternal: flag('True makes it a note.'),
  close: flag('True also closes the ticket when it is sent.'),
  parentId: id.nullish().describe('The message of the same ticket that it answers.'),
  recipientId: id.nullish().describe("Sends it to this one of the ticket's contacts only."),
  cc: z.array(email).max(20).optional().describe('Other addresses that get this one mail. A note has none.'),
  attachmentIds: idList(20).optional().describe('Your uploads that are not in use yet.'),
  notifyContacts: flag('False keeps a reply from being mailed.'),
  notifyAssignee: flag("Tells the ticket's assignee."),
  notifyTeam: flag("Tells the members of the ticket's team."),
  notifySales: flag('Mails a copy to the sales addresses of the support settings.'),
};

export const createInput = input('CreateScheduledMessageInput', 'A reply or a note to send later.', {
  ...fields,
  idempotencyKey,
});
export const changesInput = updateInput('UpdateScheduledMessageInput', fields);

export type NewScheduledMessage = z.output<typeof createInput>;
export type ScheduledMessageChanges = z.output<typeof changesInput>;
