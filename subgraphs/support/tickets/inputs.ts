import { z } from 'zod';
import { input, updateInput } from '../../../platform/input/define.ts';
import { id, idempotencyKey, idList, instant, line } from '../../../platform/input/fields.ts';
import { nonBlankRichText } from '../../../platform/input/rich-text.ts';
import { attachmentIds } from '../attachments/attachment.ts';
import { MAX_CONTACTS } from './contacts.ts';

export const MAX_SUBJECT_LENGTH = 500;
export const subject = line(MAX_SUBJECT_LENGTH).describe('Plain text: markup in it stays text.');

export const MAX_TAGS = 30;
export const tags = z
  .array(line(50).toLowerCase())
  .max(MAX_TAGS)
  .nullable()
  .transform((given) => [...new Set(given)]);

const fields = {
  subject,
  body: nonBlankRichText,
  customerId: id.nullish(),
  contactId: id.optional().describe('The main contact. Naming one gives a ticket without a customer theirs.'),
  contractId: id.nullish().describe("Pays for its time. By default the customer's valid contract, if any."),
  teamId: id.nullish(),
  assigneeId: id.nullish(),
  statusId: id.nullish(),
  priorityId: id.nullish(),
  categoryId: id.nullish(),
  subCategoryId: id.nullish(),
  tags: tags.optional().describe('Kept in lower case.'),
  isBillable: z.boolean().optional().describe('Whether its time outside a contract is to be invoiced.'),
  isBilled: z
    .boolean()
    .optional()
    .describe('True marks its time outside a contract as invoiced, so that it is not billed again.'),
  openedAt: instant.optional(),
  expectedResolutionAt: instant
    .nullish()
    .describe('Overrides the service level and the default. Null goes back to them.'),
  close: z.boolean().optional().describe('True also closes the ticket.'),
};

export const createTicketInput = input(
  'CreateTicketInput',
  'A new ticket. Status, priority, category and the expected resolution have defaults.',
  {
    ...fields,
    contactIds: idList(MAX_CONTACTS).optional().describe('Other contacts who get the replies.'),
    attachmentIds,
    idempotencyKey,
  },
);

export const updateTicketInput = updateInput('UpdateTicketInput', fields);

export type NewTicket = z.output<typeof createTicketInput> & { mailboxId?: string };
export type TicketChanges = z.output<typeof updateTicketInput>;
