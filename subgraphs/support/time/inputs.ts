import { z } from 'zod';
import type { TimeRounding } from '../../../platform/database/generated/client.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, date, id, idempotencyKey, instant, line, text } from '../../../platform/input/fields.ts';

export const MAX_MINUTES = 60_000;

const minutes = z.int().min(1).max(MAX_MINUTES);
export const description = blankable(text(2000));

export const rounding = enumeration<TimeRounding>(
  'TimeRounding',
  "Which way a segment's minutes are rounded before they are charged.",
  { UP: undefined, NEAREST: 'Halves go up.', DOWN: undefined },
);

const fields = {
  ticketId: id,
  minutes,
  description,
  workedOn: date.optional().describe('By default the day of `startedAt`, or else today.'),
  startedAt: instant.nullish(),
  userId: id.optional().describe('Who worked. Naming someone else needs `support:manage`.'),
  isChargeable: z.boolean().optional().describe('False makes the time free. True by default.'),
};

export const createSegmentInput = input('CreateTimeSegmentInput', 'Time worked on a ticket.', {
  ...fields,
  idempotencyKey,
});

export const updateSegmentInput = updateInput('UpdateTimeSegmentInput', fields);

export const amendmentInput = input('AmendTicketTimeInput', "A correction of a ticket's time.", {
  ticketId: id,
  minutes: z
    .int()
    .min(-MAX_MINUTES)
    .max(MAX_MINUTES)
    .refine((value) => value !== 0, 'This cannot be 0.')
    .describe('To add, or to take away if negative.'),
  idempotencyKey,
});

export const invoicingTicketInput = input('CreateInvoicingTicketInput', 'Work that had no ticket.', {
  customerId: id,
  minutes,
  reference: blankable(line(200)).describe('Goes in the subject.'),
  description,
  workedOn: date.optional().describe('Today by default.'),
  contactId: id.optional(),
  contractId: id.optional().describe("By default the customer's contract that was valid on that day."),
  idempotencyKey,
});

export type NewSegment = z.output<typeof createSegmentInput>;
export type SegmentChanges = z.output<typeof updateSegmentInput>;
export type Amendment = z.output<typeof amendmentInput>;
export type NewInvoicingTicket = z.output<typeof invoicingTicketInput>;
